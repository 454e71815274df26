import {
  BIG_INTEGER,
  DECIMAL,
  foldCase,
  INT32,
  leafText,
  NULL,
  STRING,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { convert } from '../types/conversions/convert.js';
import { needsDotNet, requireKnown } from '../types/conversions/faults.js';
import { isPrimitiveNumber } from '../types/conversions/number-forms.js';
import { numericOf } from '../types/conversions/numeric-of.js';
import { toText } from '../types/conversions/text.js';
import { CHAR } from '../types/descriptors/char.js';
import { DESCRIPTORS } from '../types/registry.js';
import { isEnum } from '../types/type-names.js';
import type { LeafValue, Value } from '../values/value.js';
import { compareText } from './compare-text.js';
import type { OperatorContext } from './context.js';
import { compareNumbers } from './number-arithmetic.js';
import { numberOperand } from './operands.js';

/**
 * How a value stands to a fixed right operand: below 0, 0 or above. NaN is unequal and in no
 * order, as a float's NaN is. Undefined is unequal, and an error to put in order.
 */
export type Comparer = (left: Value) => number | undefined;

function compareSameType(left: LeafValue, right: LeafValue): number | undefined {
  const [x, y] = [numericOf(left), numericOf(right)];
  // Compared as objects, NaN is the least number.
  if (x && y) return Number.isNaN(x.value) ? -1 : compareNumbers(x, y);
  const compare = DESCRIPTORS.get(left.type)?.compare;
  if (!compare) throw needsDotNet(left);
  return compare(leafText(left), leafText(right));
}

/** `$null` is below everything but negative numbers. `side` is 1 if the value is on the left. */
function compareWithNull(value: Value, side: 1 | -1): number | undefined {
  if (value.type === NULL) return 0;
  if (isEnum(value.type)) return undefined;
  const sign = isPrimitiveNumber(value.type) ? Math.sign(Number((value as LeafValue).value)) : 1;
  return side * (sign === 0 ? 1 : sign);
}

/**
 * Whether our refusal to convert proves that PowerShell cannot either. To other types, and from an
 * empty table, it has conversions that we leave out.
 */
function isRefusalCertain(value: Value, type: string): boolean {
  if (value.kind !== 'leaf') return isPrimitiveNumber(type) && type !== DECIMAL;
  return DESCRIPTORS.get(type)?.hasAllCasts === true;
}

/** The right operand is converted to the type of the left one, so the order of the two matters. */
export function comparerTo(
  right: Value,
  caseSensitive: boolean,
  context: OperatorContext,
): Comparer {
  // A list on the left asks for the same conversion again and again.
  const converted = new Map<string, LeafValue | undefined>();

  function convertRight(type: string): LeafValue | undefined {
    try {
      const number =
        isPrimitiveNumber(type) && right.type !== BIG_INTEGER
          ? numberOperand(right, type, context)
          : undefined;
      return (number ?? convert(right, type, context)) as LeafValue;
    } catch (error) {
      const isRefusal = error instanceof PSDataError && error.code === 'INVALID_CAST';
      if (isRefusal && isRefusalCertain(right, type)) return undefined;
      throw error;
    }
  }

  return (left) => {
    const { type } = left;
    if (type === NULL) return compareWithNull(right, -1);
    if (right.type === NULL) return compareWithNull(left, 1);
    requireKnown(left);
    if (left.kind !== 'leaf') {
      // Collections are equal only if they are one object, which a value does not record.
      if (right.kind === left.kind) throw needsDotNet(left);
      return undefined;
    }
    if (isEnum(type) && right.type !== type && right.type !== STRING) {
      if (right.type !== INT32) throw needsDotNet(left);
      return compareSameType(left, right as LeafValue);
    }
    if (!converted.has(type)) converted.set(type, convertRight(type));
    const other = converted.get(type);
    if (!other) return undefined;
    if (type === STRING) {
      context.spend(toText(other).length);
      return compareText(toText(left), toText(other), caseSensitive);
    }
    const isWidened = isPrimitiveNumber(type) && right.type !== BIG_INTEGER;
    return isWidened ? compareNumbers(left, other) : compareSameType(left, other);
  };
}

/** Characters ignore case when they are tested for equality, but not when they are put in order. */
export function isSameLetter(left: Value, right: Value): boolean {
  if (left.type !== CHAR || (right.type !== CHAR && right.type !== STRING)) return false;
  return toText(right).length === 1 && foldCase(toText(left)) === foldCase(toText(right));
}
