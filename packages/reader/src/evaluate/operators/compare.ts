import {
  BIG_INTEGER,
  CHAR,
  convert,
  CULTURE_INFO,
  DECIMAL,
  enumMembers,
  GUID,
  INT32,
  IP_ADDRESS,
  isPrimitiveNumber,
  needsDotNet,
  NULL,
  numericOf,
  requireKnown,
  SEMANTIC_VERSION,
  STRING,
  toText,
  VERSION,
  type LeafValue,
  type Value,
} from '@psdata/model/internal';
import { foldCase, isNumericType, leafText } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { compareText } from './compare-text.js';
import type { OperatorContext } from './context.js';
import { compareNumbers, order } from './numbers.js';
import { numberOperand } from './operands.js';
import { ticksOf } from './times.js';

/**
 * How a value stands to a fixed right operand: below 0, 0 or above. NaN is unequal and in no
 * order, as a float's NaN is. Undefined is unequal, and an error to put in order.
 */
export type Comparer = (left: Value) => number | undefined;

/** Dotted parts in turn: numbers by size and before words, and the shorter list first. */
function compareParts(left: string, right: string): number {
  const sortable = (text: string): string =>
    text
      .split('.')
      .map((part) => (/^\d+$/.test(part) ? part.padStart(12, '!') : part))
      .join(' ');
  return order(sortable(left), sortable(right));
}

function compareVersions(left: string, right: string): number {
  // A release comes after its previews, and build labels do not count.
  const [a = '', aPreview = '~'] = left.replace(/\+.*/, '').split(/-(.*)/);
  const [b = '', bPreview = '~'] = right.replace(/\+.*/, '').split(/-(.*)/);
  return compareParts(a, b) || compareParts(aPreview, bPreview);
}

function compareSameType(left: LeafValue, right: LeafValue): number | undefined {
  const { type } = left;
  const [a, b] = [leafText(left), leafText(right)];
  if (type === VERSION || type === SEMANTIC_VERSION) return compareVersions(a, b);
  if (type === GUID) return order(a, b);
  if (type === IP_ADDRESS || type === CULTURE_INFO) return a === b ? 0 : undefined;
  const [x, y] = [numericOf(left), numericOf(right)];
  // Compared as objects, NaN is the least number.
  if (x && y) return Number.isNaN(x.value) ? -1 : compareNumbers(x, y);
  const [start, end] = [ticksOf(left), ticksOf(right)];
  if (start === undefined || end === undefined) throw needsDotNet(left);
  return order(start, end);
}

/** `$null` is below everything but negative numbers. `side` is 1 if the value is on the left. */
function compareWithNull(value: Value, side: 1 | -1): number | undefined {
  if (value.type === NULL) return 0;
  if (enumMembers(value.type)) return undefined;
  const sign = isPrimitiveNumber(value.type) ? Math.sign(Number((value as LeafValue).value)) : 1;
  return side * (sign === 0 ? 1 : sign);
}

/**
 * Whether our refusal to convert proves that PowerShell cannot either. To other types, and from an
 * empty table, it has conversions that we leave out.
 */
function isRefusalCertain(value: Value, type: string): boolean {
  if (value.kind !== 'leaf') return isPrimitiveNumber(type) && type !== DECIMAL;
  return isNumericType(type) || type === CHAR || type === VERSION;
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
    if (enumMembers(type) && right.type !== type && right.type !== STRING) {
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
