import { INT32, STRING } from '@psdata/rules/internal';
import { ITEM_COST } from '../types/conversions/context.js';
import { joinItems, toText } from '../types/conversions/text.js';
import { CHAR } from '../types/descriptors/char.js';
import { leaf, list, stringLeaf, type Value } from '../values/value.js';
import { requireLength, type OperatorContext } from './context.js';
import { operandError, toInt32 } from './operands.js';

/** Each item of a range is a new leaf, which takes about three times what its place in a list does. */
const RANGE_ITEM_COST = 3 * ITEM_COST;

function characterCode(value: Value): number | undefined {
  const isCharacter =
    value.type === CHAR || (value.type === STRING && /^\P{Nd}$/u.test(toText(value)));
  return isCharacter && toText(value).length === 1 ? toText(value).charCodeAt(0) : undefined;
}

function rangeEnd(value: Value, context: OperatorContext): number {
  const isOddText = value.type === STRING && !/^\s*[+-]?\d+\s*$/.test(toText(value));
  if (isOddText) throw operandError('..', value);
  return toInt32(value, context);
}

/** `1..5`, and from version 6 on `'a'..'e'`. */
export function range(left: Value, right: Value, context: OperatorContext): Value {
  const codes = [left, right].map(characterCode);
  const ofCharacters = context.version === '7' && !codes.includes(undefined);
  const [first = 0, last = 0] = ofCharacters
    ? codes
    : [rangeEnd(left, context), rangeEnd(right, context)];
  const length = Math.abs(last - first) + 1;
  context.spend(length * RANGE_ITEM_COST);
  requireLength(length * ITEM_COST);
  return list(
    Array.from({ length }, (_, index) => {
      const number = first < last ? first + index : first - index;
      return ofCharacters ? leaf(CHAR, String.fromCharCode(number)) : leaf(INT32, number);
    }),
  );
}

export function join(value: Value, separator: string, context: OperatorContext): Value {
  return stringLeaf(
    value.kind === 'list' ? joinItems(value, separator, context) : toText(value, context),
  );
}
