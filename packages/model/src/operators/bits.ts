import {
  BIG_INTEGER,
  BOOLEAN,
  DECIMAL,
  fitsInteger,
  INT32,
  INT64,
  INTEGER_TYPES,
  isIntegerType,
  STRING,
} from '@psdata/rules/internal';
import { asInteger, isFloatType, type Numeric } from '../types/conversions/number-forms.js';
import { scanWhole } from '../types/conversions/parse-number.js';
import { toText } from '../types/conversions/text.js';
import { CHAR } from '../types/descriptors/char.js';
import { UINT32, UINT64 } from '../types/descriptors/integers.js';
import type { Value } from '../values/value.js';
import type { OperatorContext } from './context.js';
import {
  fittedInteger,
  integerSizeError,
  MAX_INTEGER_BITS,
  numberOperand,
  toInt32,
} from './operands.js';
import { isNegative, widerType } from './widening.js';

/** The low bits of a result, as a value of its type. */
function wrap(value: bigint, type: string): Value | undefined {
  const width = INTEGER_TYPES[type];
  if (!width) return fittedInteger(value, type);
  return fittedInteger(
    width.signed ? BigInt.asIntN(width.bits, value) : BigInt.asUintN(width.bits, value),
    type,
  );
}

/** An operand's bits and their type. A fraction is rounded, to the first type that can hold it. */
function bitsOf(
  number: Numeric | undefined,
  types: readonly string[],
): [bigint, string] | undefined {
  const value = number && asInteger(number);
  if (!number || value === undefined) return undefined;
  const type = isIntegerType(number.type)
    ? number.type
    : types.find((candidate) => fitsInteger(value, candidate));
  return type === undefined ? undefined : [value, type];
}

/** Beside a float, a large integer or a decimal would be rounded on the way. */
function losesBits(number: Numeric, other: Numeric): boolean {
  return isFloatType(other.type) && (typeof number.value === 'bigint' || number.type === DECIMAL);
}

/** `-band`, `-bor` and `-bxor`. */
export function combineBits(
  name: string,
  left: Value,
  right: Value,
  context: OperatorContext,
): Value | undefined {
  const a = numberOperand(left, right.type, context);
  const b = a && numberOperand(right, a.type, context);
  const [x] = bitsOf(a, [INT64, UINT64]) ?? [];
  const [y] = bitsOf(b, [INT64, UINT64]) ?? [];
  if (!a || !b || x === undefined || y === undefined) return undefined;
  const value = name === '-band' ? x & y : name === '-bor' ? x | y : x ^ y;
  if (isIntegerType(a.type) && isIntegerType(b.type)) return wrap(value, widerType(a.type, b.type));
  if (a.type === BIG_INTEGER || b.type === BIG_INTEGER || losesBits(a, b) || losesBits(b, a))
    return undefined;
  return wrap(value, isNegative(a) || isNegative(b) ? INT64 : UINT64);
}

function loneOperand(value: Value, context: OperatorContext): [bigint, string] | undefined {
  const number =
    value.type === STRING
      ? scanWhole(toText(value), context.version)
      : numberOperand(value, INT32, context);
  return bitsOf(number, [INT32, UINT32, INT64, UINT64]);
}

/** `-shl` and `-shr`. The count is taken modulo the width, of at least 32 bits. */
export function shiftBits(
  name: string,
  left: Value,
  right: Value,
  context: OperatorContext,
): Value | undefined {
  const operand =
    left.type === BOOLEAN || left.type === CHAR ? undefined : loneOperand(left, context);
  if (!operand) return undefined;
  const [value, type] = operand;
  const bits = INTEGER_TYPES[type]?.bits;
  const count = toInt32(right, context) & (bits ? Math.max(bits, 32) - 1 : -1);
  const leftward = name === '-shl' ? count : -count;
  if (value && leftward > MAX_INTEGER_BITS) throw integerSizeError();
  return wrap(value << BigInt(leftward), type);
}

export function invertBits(operand: Value, context: OperatorContext): Value | undefined {
  const bits = loneOperand(operand, context);
  return bits && wrap(~bits[0], widerType(bits[1], INT32));
}
