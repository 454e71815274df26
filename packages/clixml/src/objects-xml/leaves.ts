import { DESCRIPTORS, leaf, stringLeaf, type LeafValue } from '@psdata/model/internal';
import { BOOLEAN, isNumericType, SCRIPT_BLOCK, STRING } from '@psdata/rules/internal';
import { castString, FORMS_BY_TYPE } from '../format/primitives.js';
import { DATE_TYPE, invariantNumber, isoDate, type DateOrder } from './cultures.js';

/** Text whose type is only remembered: a file must not choose the casts or the code that is written. */
export function labelledText(text: string, type: string): LeafValue {
  return { ...stringLeaf(text), extra: { typeNames: [type] } };
}

function readDate(text: string, type: string, order: () => DateOrder): LeafValue | undefined {
  const iso = isoDate(text, order);
  if (iso === undefined) return undefined;
  // A cast would shift UTC to local time.
  const isUtc = type === 'System.DateTime' && iso.endsWith('Z');
  const date = castString(isUtc ? iso.slice(0, -1) : iso, type);
  return date && isUtc ? leaf(type, `${String(date.value)}Z`) : date;
}

/** A cast would take an empty text for 0, round 1.5 to an integer, and drop the zero of 1.10. */
function readNumber(text: string, type: string): LeafValue | undefined {
  const form = FORMS_BY_TYPE.get(type);
  if (!form) return /^-?\d+$/.test(text) ? castString(text, type) : undefined;
  const value = form.read(text.replace('Infinity', 'INF'));
  return value === undefined ? undefined : leaf(type, value);
}

/** The value of an element's text. Undefined if the type is known and the text is none of it. */
export function readLeaf(
  text: string,
  type: string,
  order: () => DateOrder,
): LeafValue | undefined {
  if (type === STRING) return stringLeaf(text);
  const token = text.trim();
  if (type === BOOLEAN)
    return /^(true|false)$/i.test(token) ? leaf(BOOLEAN, /^t/i.test(token)) : undefined;
  if (isNumericType(type)) return readNumber(invariantNumber(token), type);
  if (DATE_TYPE.test(type)) return readDate(token, type, order);
  const isCast = type !== SCRIPT_BLOCK && DESCRIPTORS.get(type)?.parse !== undefined;
  return isCast ? castString(text, type) : labelledText(text, type);
}
