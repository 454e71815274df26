import { isKnownType } from '@psdata/model';
import {
  DESCRIPTORS,
  leaf,
  map,
  shapeOf,
  stringLeaf,
  UNRESOLVED,
  type LeafValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT, INT32, leafText, SCRIPT_BLOCK } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { writeBase64 } from '../format/bytes.js';
import { escapeText } from '../format/escapes.js';
import { FORMS_BY_TAG, FORMS_BY_TYPE, type PrimitiveForm } from '../format/primitives.js';
import { BYTE_ARRAY, originOf, PROGRESS_FIELDS, type Origin } from '../format/vocabulary.js';

/** An element that fits on one line, without its attributes. */
export type Inline = readonly [tag: string, content: string];

function progressContent({ values }: MapValue): string {
  return PROGRESS_FIELDS.map(({ tag, form }, index) => {
    const field = values[index] as LeafValue;
    const text = (FORMS_BY_TAG.get(form) as PrimitiveForm).write(leafText(field));
    return field.value === null ? '<Nil />' : `<${tag}>${text}</${tag}>`;
  }).join('');
}

/** The element of a value that CLIXML has a tag for. */
export function inlineOf(value: Value): Inline | undefined {
  const { type } = value;
  const { tag, derived, secret } = originOf(value);
  if (value.kind === 'map') return tag === 'PR' ? [tag, progressContent(value)] : undefined;
  if (value.kind === 'list') {
    if (type !== BYTE_ARRAY) return undefined;
    return ['BA', writeBase64(value.items.map((item) => (item as LeafValue).value as number))];
  }
  if (value.value === null && !derived) return ['Nil', ''];
  if (secret) return ['SS', escapeText(secret())];
  if (type === UNRESOLVED) {
    const reason = 'Text that was not evaluated has no value to write. Leave it out or replace it.';
    throw new PSDataError('UNSUPPORTED_VALUE', reason);
  }
  if (type === SCRIPT_BLOCK || tag === 'SBK') return ['SBK', escapeText(leafText(value))];
  const form = derived ? undefined : FORMS_BY_TYPE.get(type);
  return form && [form.tag, form.write(leafText(value))];
}

/** The parts of the `<Obj>` for a leaf that has no tag. */
export function leafParts(value: LeafValue): Origin {
  const origin = originOf(value);
  if (origin.derived || origin.underlying) return origin;
  const { type } = value;
  const text = leafText(value);
  const { info, clixml } = DESCRIPTORS.get(type) ?? {};
  const object = clixml?.tag === undefined ? clixml?.write?.(text) : undefined;
  if (object) {
    const keys = Object.keys(object.properties).map(stringLeaf);
    const values = Object.values(object.properties).map((property) =>
      typeof property === 'object' ? property : (shapeOf(property) as LeafValue),
    );
    const properties = map(keys, values, CUSTOM_OBJECT);
    return { text: object.text, properties, adapted: keys.length };
  }
  const members = info?.members;
  if (members) {
    const number = members.includes(text) ? members.indexOf(text) : Number(text);
    return { text, underlying: leaf(INT32, number) };
  }
  // An unknown type is only a label on a string, a number or a boolean.
  return isKnownType(type) ? { text } : { text, underlying: shapeOf(value.value) as LeafValue };
}
