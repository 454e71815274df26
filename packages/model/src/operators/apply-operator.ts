// Errors from here have no place: the evaluator knows where the operator stands, and adds it.
import { INT32 } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { requireKnown } from '../types/conversions/faults.js';
import { toText } from '../types/conversions/text.js';
import { isTruthy } from '../types/conversions/truth.js';
import { booleanLeaf, leaf, type Value } from '../values/value.js';
import { arithmetic } from './arithmetic.js';
import { combineBits, invertBits, shiftBits } from './bits.js';
import { comparison } from './comparisons.js';
import type { OperatorContext } from './context.js';
import { operandError } from './operands.js';
import { join, range } from './sequences.js';

function notData(name: string): PSDataError {
  return new PSDataError(
    'NOT_DATA',
    `The operator ${name} is not part of the data language. Write its result out instead.`,
  );
}

function binaryResult(
  name: string,
  left: Value,
  right: Value,
  context: OperatorContext,
): Value | undefined {
  if (name.length === 1) return arithmetic(name, left, right, context);
  if (/^-b(and|x?or)$/.test(name)) return combineBits(name, left, right, context);
  if (name === '-shl' || name === '-shr') return shiftBits(name, left, right, context);
  if (name === '-xor') return booleanLeaf(isTruthy(left) !== isTruthy(right));
  if (name === '-join') return join(left, toText(right, context), context);
  if (name === '..') return range(left, right, context);
  const result = comparison(name, left, right, context);
  if (!result) throw notData(name);
  return result;
}

/** `name` is in lower case, with a plain dash. */
export function applyBinary(
  name: string,
  left: Value,
  right: Value,
  context: OperatorContext,
): Value {
  requireKnown(left);
  const result = binaryResult(name, left, right, context);
  if (!result) throw operandError(name, left, right);
  return result;
}

function unaryResult(name: string, operand: Value, context: OperatorContext): Value | undefined {
  if (name === '!' || name === '-not') return booleanLeaf(!isTruthy(operand));
  if (name === '+' || name === '-') return arithmetic(name, leaf(INT32, 0), operand, context);
  if (name === '-bnot') return invertBits(operand, context);
  if (name === '-join') return join(operand, '', context);
  throw notData(name);
}

export function applyUnary(name: string, operand: Value, context: OperatorContext): Value {
  const result = unaryResult(name, operand, context);
  if (!result) throw operandError(name, operand);
  return result;
}
