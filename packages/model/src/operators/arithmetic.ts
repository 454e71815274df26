import { BOOLEAN, DECIMAL, NULL, OBJECT_ARRAY, STRING } from '@psdata/rules/internal';
import { ITEM_COST } from '../types/conversions/context.js';
import { convert, isDictionary } from '../types/conversions/convert.js';
import { toText } from '../types/conversions/text.js';
import { CHAR } from '../types/descriptors/char.js';
import { UINT32 } from '../types/descriptors/integers.js';
import { elementType } from '../types/type-names.js';
import { list, stringLeaf, type LeafValue, type ListValue, type Value } from '../values/value.js';
import { requireLength, spendOnCopies, type OperatorContext } from './context.js';
import { numberResult } from './number-arithmetic.js';
import { numberOperand, operationError, toInt32 } from './operands.js';
import { addTables } from './tables.js';
import { timeResult } from './times.js';

function add(left: Value, right: Value, context: OperatorContext): Value | undefined {
  if (left.type === NULL) return right;
  if (left.kind === 'list') {
    const added = right.kind === 'list' ? right.items : [right];
    context.spend((left.items.length + added.length) * ITEM_COST);
    return list(left.items.concat(added));
  }
  if (isDictionary(left) && isDictionary(right)) return addTables(left, right, context);
  if (left.type !== STRING && left.type !== CHAR) return undefined;
  const added = toText(right, context);
  // Engines join strings without copying them, so a chain pays for each piece once.
  context.spend(added.length);
  requireLength(toText(left).length + added.length);
  return stringLeaf(toText(left) + added);
}

function repeatList({ items, type }: ListValue, right: Value, context: OperatorContext): Value {
  const times = (convert(right, UINT32, context) as LeafValue).value as number;
  const length = items.length * times;
  if (length) spendOnCopies(items, times, context);
  requireLength(length * ITEM_COST);
  const repeated = new Array<Value>(length);
  for (let index = 0; index < length; index++)
    repeated[index] = items[index % items.length] as Value;
  return list(repeated, elementType(type) ? type : OBJECT_ARRAY);
}

function multiply(left: Value, right: Value, context: OperatorContext): Value | undefined {
  if (left.type === NULL) return left;
  if (left.kind === 'list') return repeatList(left, right, context);
  if (left.type !== STRING) return undefined;
  const times = toInt32(right, context);
  if (times < 0) throw operationError('A string cannot be repeated a negative number of times.');
  const text = toText(left);
  context.spend(text.length * times);
  requireLength(text.length * times);
  return stringLeaf(text.repeat(times));
}

/** `+ - * / %`. The left operand decides what they mean. Undefined if they mean nothing. */
export function arithmetic(
  name: string,
  left: Value,
  right: Value,
  context: OperatorContext,
): Value | undefined {
  const joined =
    name === '+'
      ? add(left, right, context)
      : name === '*'
        ? multiply(left, right, context)
        : undefined;
  if (joined || left.kind !== 'leaf' || right.kind !== 'leaf') return joined;
  if (name === '*' && (left.type === CHAR || left.type === BOOLEAN)) return undefined;
  const a = numberOperand(left, right.type, context);
  const b = a && numberOperand(right, a.type, context);
  if (!a || !b) return timeResult(name, left, right);
  return left.type === BOOLEAN && b.type === DECIMAL ? undefined : numberResult(name, a, b);
}
