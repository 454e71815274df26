import { leaf, shapeOf, type LeafValue } from '@psdata/model/internal';
import {
  BIG_INTEGER,
  DECIMAL,
  decimalParts,
  DOUBLE,
  fitsInteger,
  INT32,
  INT64,
  makeDecimal,
  narrowInteger,
  shortestSingle,
  SINGLE,
} from '@psdata/rules/internal';

/** Every number of this many digits survives a double. */
const SAFE_DIGITS = 15;
/** The most digits that programs print a double with. */
const PRINTED_DIGITS = 21;

export const INEXACT_NUMBER =
  'No PowerShell type holds this number exactly. Round it, or put it in quotes to keep it as text.';

/** Typed as PowerShell types a literal, so that it needs no cast, until that would be a double. */
export function integerLeaf(value: bigint): LeafValue {
  const type = [INT32, INT64].find((candidate) => fitsInteger(value, candidate));
  if (type) return leaf(type, narrowInteger(value));
  const decimal = makeDecimal(value, 0);
  return decimal ? leaf(DECIMAL, decimal) : leaf(BIG_INTEGER, value);
}

function significantDigits(text: string): string {
  const digits = text.replace(/e.*/i, '').replace(/\D/g, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

function exactDecimal(text: string, digits: string): LeafValue | undefined {
  const value = makeDecimal(...decimalParts(text));
  return value && significantDigits(value) === digits ? leaf(DECIMAL, value) : undefined;
}

/**
 * The leaf for a number as JSON or YAML spell it, or undefined if any type would lose digits.
 * A fraction is a double where that keeps its digits, and else a decimal: 1.10 is not 1.1.
 */
export function numberFromText(text: string): LeafValue | undefined {
  const double = Number(text);
  if (!/[.e]/i.test(text)) {
    return text.length <= SAFE_DIGITS ? (shapeOf(double) as LeafValue) : integerLeaf(BigInt(text));
  }
  if (!Number.isFinite(double)) return undefined;
  if (text === String(double)) return leaf(DOUBLE, double);
  const digits = significantDigits(text);
  const isShortest = digits === significantDigits(String(double));
  const endsInZero = /\.\d+0$/.test(text) && !Object.is(double, -0);
  const decimal = isShortest && !endsInZero ? undefined : exactDecimal(text, digits);
  if (decimal) return decimal;
  const isPrintedDouble = (): boolean =>
    digits.length <= PRINTED_DIGITS &&
    digits === significantDigits(double.toPrecision(digits.length));
  return isShortest || isPrintedDouble() ? leaf(DOUBLE, double) : undefined;
}

/** The exact text of a number, or undefined for any other leaf. A whole float keeps its `.0`. */
export function numberText({ type, value }: LeafValue): string | undefined {
  if (type === DOUBLE || type === SINGLE) {
    const float = type === SINGLE ? shortestSingle(value as number) : (value as number);
    const text = Object.is(float, -0) ? '-0' : String(float);
    return /^-?\d+$/.test(text) ? `${text}.0` : text;
  }
  const isNumber = type === DECIMAL || typeof value === 'number' || typeof value === 'bigint';
  return isNumber ? String(value) : undefined;
}
