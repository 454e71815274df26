// Types that CLIXML writes as objects, although one text says all that they hold.
import {
  DESCRIPTORS,
  leaf,
  NULL_LEAF,
  stringLeaf,
  type LeafValue,
  type MapValue,
} from '@psdata/model/internal';
import { BOOLEAN, CUSTOM_OBJECT, leafText } from '@psdata/rules/internal';
import { castString } from '../format/primitives.js';
import { NULL_STAND_INS, propertyOf, SWITCH } from '../format/vocabulary.js';
import type { Lineage } from './lineage.js';

/** The text of a property that is a leaf, and of this type if one is given. */
function propertyText(properties: MapValue, name: string, type?: string): string | undefined {
  const value = propertyOf(properties, name);
  return value?.kind === 'leaf' && value.type === (type ?? value.type)
    ? leafText(value)
    : undefined;
}

function fromType(type: string, text: string, properties: MapValue): LeafValue | undefined {
  if (type === SWITCH)
    return leaf(BOOLEAN, (propertyText(properties, 'IsPresent', BOOLEAN) ?? text) === 'True');
  const { info, parse, clixml } = DESCRIPTORS.get(type) ?? {};
  if (!parse || info?.members || clixml?.tag !== undefined) return undefined;
  if (!clixml) return castString(text, type);
  const value = clixml.read(text, (name, wanted) => propertyText(properties, name, wanted));
  return value === undefined ? undefined : leaf(type, value);
}

/** An enum's name, or the names of its flags. */
export function enumLeaf(lineage: Lineage | undefined, text: string): LeafValue | undefined {
  const type = lineage?.enumType;
  return type && /^-?[\p{L}\p{N}_, ]+$/u.test(text) ? leaf(type, text) : undefined;
}

/** The one value of an object that has no content element, if it has one. */
export function derivedLeaf(
  lineage: Lineage | undefined,
  text: string,
  properties: MapValue,
): LeafValue | undefined {
  const names = lineage?.names ?? [];
  if (names.some((name) => NULL_STAND_INS.includes(name))) return NULL_LEAF;
  for (const name of names) {
    const typed = fromType(name, text, properties);
    if (typed) return typed;
  }
  if (properties.keys.length > 0) return undefined;
  // Only its text was exported, and an empty map would lose that.
  const saysSomething = text !== '' && !names.includes(text) && !names.includes(CUSTOM_OBJECT);
  return enumLeaf(lineage, text) ?? (saysSomething ? stringLeaf(text) : undefined);
}
