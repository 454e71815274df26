import { fitsInteger, INT32, isNumericType, narrowInteger, STRING } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { convert } from '../types/conversions/convert.js';
import { showValue } from '../types/conversions/faults.js';
import type { Numeric } from '../types/conversions/number-forms.js';
import { numericOf } from '../types/conversions/numeric-of.js';
import { scanWhole } from '../types/conversions/parse-number.js';
import { toText } from '../types/conversions/text.js';
import { isEnum } from '../types/type-names.js';
import { leaf, type LeafValue, type Value } from '../values/value.js';
import type { OperatorContext } from './context.js';

/** About 10,000 digits. A larger integer takes long to multiply and to print. */
export const MAX_INTEGER_BITS = 33_220;

export function operationError(reason: string): PSDataError {
  return new PSDataError('INVALID_OPERATION', reason);
}

export function operandError(name: string, ...operands: Value[]): PSDataError {
  return operationError(
    `The operator ${name} cannot be applied to ${operands.map(showValue).join(' and ')}. Cast to a type that it takes, or write the result out.`,
  );
}

export function integerSizeError(): PSDataError {
  return new PSDataError('MAX_SIZE', 'This integer has too many digits to compute with.');
}

/**
 * An operand as a number. Text is read as a literal, or else cast to the other operand's type. An
 * enum is refused: the result would be an enum again, and most likely one with no name.
 */
export function numberOperand(
  value: Value,
  otherType: string,
  context: OperatorContext,
): Numeric | undefined {
  if (value.type !== STRING)
    return value.kind === 'leaf' && !isEnum(value.type) ? numericOf(value) : undefined;
  const type = isNumericType(otherType) ? otherType : INT32;
  return scanWhole(toText(value), context.version) ?? (convert(value, type, context) as LeafValue);
}

export function toInt32(value: Value, context: OperatorContext): number {
  return (convert(value, INT32, context) as LeafValue).value as number;
}

/** An integer as the first of the types that can hold it. */
export function fittedInteger(value: bigint, ...types: string[]): LeafValue | undefined {
  if (BigInt.asIntN(MAX_INTEGER_BITS + 1, value) !== value) throw integerSizeError();
  const type = types.find((candidate) => fitsInteger(value, candidate));
  return type === undefined ? undefined : leaf(type, narrowInteger(value));
}
