// TOML's values other than strings, from their text.
import { DESCRIPTORS, leaf, shapeOf, type LeafValue } from '@psdata/model/internal';
import { DOUBLE } from '@psdata/rules/internal';
import { DATE_ONLY, DATE_TIME, DATE_TIME_OFFSET, TIME_ONLY } from '../shared/dates.js';
import { invalidInput } from '../shared/errors.js';
import { INEXACT_NUMBER, integerLeaf, numberFromText } from '../shared/exact-numbers.js';

/** A space may stand between a date and its time. */
export const LITERAL = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w:.+-]+/y;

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
  const type = dateType(text);
  const zone = text.endsWith('Z') ? 'Z' : '';
  // TOML has a reader cut off the digits that it cannot keep, where .NET would round.
  const exact = text.replace(/(\.\d{7})\d+/, '$1').replace('Z', '');
  const value = DESCRIPTORS.get(type)?.parse?.(exact, '7');
  return value === undefined ? undefined : leaf(type, String(value) + zone);
}

/** The boolean, number, date or time that starts at an offset of a valid document. */
export function literalAt(text: string, offset: number): LeafValue {
  LITERAL.lastIndex = offset;
  const literal = LITERAL.exec(text)?.[0] ?? '';
  if (literal === 'true' || literal === 'false') return shapeOf(literal === 'true') as LeafValue;
  const isDate = /^\d+[-:]/.test(literal);
  const value = isDate ? dateLeaf(literal) : numberLeaf(literal.replaceAll('_', ''));
  if (value) return value;
  const noSuchDate = 'There is no such date or time in .NET. Correct it, or put it in quotes.';
  throw invalidInput(text, offset, isDate ? noSuchDate : INEXACT_NUMBER);
}
