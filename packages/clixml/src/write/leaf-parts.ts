import {
  BYTE_ARRAY,
  CUSTOM_OBJECT,
  DATE_TIME,
  DATE_TIME_OFFSET,
  enumMembers,
  INT32,
  isKnownType,
  leaf,
  map,
  SCRIPT_BLOCK,
  shapeOf,
  stringLeaf,
  TIME_SPAN,
  UNRESOLVED,
  type LeafValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { leafText } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { writeBase64 } from '../format/bytes.js';
import { escapeText } from '../format/escapes.js';
import { FORMS_BY_TAG, FORMS_BY_TYPE, type PrimitiveForm } from '../format/primitives.js';
import { originOf, PROGRESS_FIELDS, type Origin } from '../format/vocabulary.js';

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

/** The text alone would do for us, but these are what a script reads of the imported object. */
function offsetProperties(text: string): MapValue {
  const [clock, offset] = [text.slice(0, -6), text.slice(-6)];
  const utc = new Date(text).toISOString().slice(0, 19) + clock.slice(19);
  return map(
    ['DateTime', 'UtcDateTime', 'Offset'].map(stringLeaf),
    [
      leaf(DATE_TIME, clock),
      leaf(DATE_TIME, `${utc}Z`),
      leaf(TIME_SPAN, `${offset.replace('+', '')}:00`),
    ],
    CUSTOM_OBJECT,
  );
}

/** The parts of the `<Obj>` for a leaf that has no tag. */
export function leafParts(value: LeafValue): Origin {
  const origin = originOf(value);
  if (origin.derived || origin.underlying) return origin;
  const { type } = value;
  const text = leafText(value);
  if (type === DATE_TIME_OFFSET) return { text, properties: offsetProperties(text), adapted: 3 };
  const members = enumMembers(type);
  if (members) {
    const number = members.includes(text) ? members.indexOf(text) : Number(text);
    return { text, underlying: leaf(INT32, number) };
  }
  // An unknown type is only a label on a string, a number or a boolean.
  return isKnownType(type) ? { text } : { text, underlying: shapeOf(value.value) as LeafValue };
}
