// TOML's values other than strings, from their text.
import { DESCRIPTORS, leaf, shapeOf, type LeafValue } from '@psdata/model/internal';
import { DOUBLE } from '@psdata/rules/internal';
import { DATE_ONLY, DATE_TIME, DATE_TIME_OFFSET, TIME_ONLY } from '../shared/dates.js';
import { invalidInput } from '../shared/errors.js';
import { INEXACT_NUMBER, integerLeaf, numberFromText } from '../shared/exact-numbers.js';

/** A space may stand between a date and its time. */
export const LITERAL = /(?:\d{4}-\d\d-\d\d (?=\d))?[^\s,#\]}]+/y;

/** smol-toml leaves the form of a date to JavaScript, which takes nearly anything. */
const DATE =
  /^(\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d)?)?|\d\d:\d\d(:\d\d(\.\d+)?)?)$/;

function numberLeaf(text: string): LeafValue | undefined {
  if (/^[-+]?(inf|nan)$/.test(text)) return leaf(DOUBLE, Number(text.replace('inf', 'Infinity')));
  if (/^0x|^[^.e]+$/i.test(text)) return integerLeaf(BigInt(text));
  return numberFromText(text.replace(/^\+/, ''));
}

function dateType(text: string): string {
  if (!text.includes(':')) return DATE_ONLY;
  if (!text.includes('T')) return TIME_ONLY;
  return /[-+]\d\d:\d\d$/.test(text) ? DATE_TIME_OFFSET : DATE_TIME;
}

function dateLeaf(literal: string): LeafValue | undefined {
  const text = literal.toUpperCase().replace(' ', 'T');
  if (!DATE.test(text)) return undefined;
  const type = dateType(text);
  const zone = text.endsWith('Z') ? 'Z' : '';
  // TOML has a reader cut off the digits that it cannot keep, where .NET would round.
  const exact = text.replace(/(\.\d{7})\d+/, '$1').replace('Z', '');
  const value = DESCRIPTORS.get(type)?.parse?.(exact, '7');
  return value === undefined ? undefined : leaf(type, String(value) + zone);
}

/** The boolean, number, date or time that stands at an offset of a document. */
export function readLiteral(literal: string, text: string, offset: number): LeafValue {
  if (literal === 'true' || literal === 'false') return shapeOf(literal === 'true') as LeafValue;
  const isDate = /^\d+[-:]/.test(literal);
  const value = isDate ? dateLeaf(literal) : numberLeaf(literal.replaceAll('_', ''));
  if (value) return value;
  const noSuchDate = 'There is no such date or time in .NET. Correct it, or put it in quotes.';
  throw invalidInput(text, offset, isDate ? noSuchDate : INEXACT_NUMBER);
}
