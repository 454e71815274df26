// Types that CLIXML writes as objects, although one text says all that they hold.
import {
  BIG_INTEGER,
  BOOLEAN,
  booleanLeaf,
  CULTURE_INFO,
  CUSTOM_OBJECT,
  DATE_TIME,
  DATE_TIME_OFFSET,
  IP_ADDRESS,
  keyText,
  leaf,
  MAIL_ADDRESS,
  NULL_LEAF,
  REGEX,
  SEMANTIC_VERSION,
  stringLeaf,
  TIME_SPAN,
  type LeafValue,
  type MapValue,
} from '@psdata/model/internal';
import { leafText, narrowInteger } from '@psdata/rules/internal';
import { castText } from '../format/cast-text.js';
import { NULL_STAND_INS, SWITCH } from '../format/vocabulary.js';
import type { Lineage } from './lineage.js';

const REGEX_LETTERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['IgnoreCase', 'i'],
  ['Multiline', 'm'],
  ['ExplicitCapture', 'n'],
  ['Singleline', 's'],
  ['IgnorePatternWhitespace', 'x'],
  ['None', ''],
  ['Compiled', ''],
  ['CultureInvariant', ''],
]);

/** The text of a property that is a leaf, and of this type if one is given. */
function propertyText(properties: MapValue, name: string, type?: string): string | undefined {
  const value = properties.values[properties.keys.findIndex((key) => keyText(key) === name)];
  return value?.kind === 'leaf' && value.type === (type ?? value.type)
    ? leafText(value)
    : undefined;
}

/** Its `ToString` follows the writer's culture and drops the fraction, so the properties decide. */
function dateTimeOffset(properties: MapValue): LeafValue | undefined {
  const clock = propertyText(properties, 'DateTime', DATE_TIME);
  const offset = propertyText(properties, 'Offset', TIME_SPAN) ?? '';
  const [, minus, hoursAndMinutes] = /^(-?)(\d\d:\d\d):00$/.exec(offset) ?? [];
  if (!clock || !hoursAndMinutes) return undefined;
  return castText(clock + (minus || '+') + hoursAndMinutes, DATE_TIME_OFFSET);
}

/** Options go inline. A regex with one that has no inline form stays an object. */
function regex(pattern: string, properties: MapValue): LeafValue | undefined {
  const options = (propertyText(properties, 'Options') ?? 'None').split(', ');
  const letters = options.map((option) => REGEX_LETTERS.get(option));
  if (letters.includes(undefined)) return undefined;
  return leaf(REGEX, letters.join('') ? `(?${letters.join('')})${pattern}` : pattern);
}

function fromType(type: string, text: string, properties: MapValue): LeafValue | undefined {
  switch (type) {
    case BIG_INTEGER:
      return /^-?\d{1,100000}$/.test(text) ? leaf(type, narrowInteger(BigInt(text))) : undefined;
    case DATE_TIME_OFFSET:
      return dateTimeOffset(properties);
    case REGEX:
      return regex(text, properties);
    case SWITCH:
      return booleanLeaf((propertyText(properties, 'IsPresent', BOOLEAN) ?? text) === 'True');
    case SEMANTIC_VERSION:
    case IP_ADDRESS:
    case MAIL_ADDRESS:
    case CULTURE_INFO:
      return castText(text, type);
    default:
      return undefined;
  }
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
