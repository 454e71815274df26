// A number of any type as an integer, a double or a decimal, rounded as .NET rounds it.
import {
  BIG_INTEGER,
  DECIMAL,
  decimalParts,
  divideRounded,
  DOUBLE,
  fitsInteger,
  isNumericType,
  makeDecimal,
  narrowInteger,
  roundHalfToEven,
  SINGLE,
  truncateToDouble,
} from '@psdata/rules/internal';
import type { Primitive } from '../../values/value.js';

/** A leaf of a numeric type, or a scanned literal. */
export interface Numeric {
  readonly type: string;
  readonly value: Primitive;
}

export function isFloatType(type: string): boolean {
  return type === DOUBLE || type === SINGLE;
}

/** `10 ** power` is not exact in every engine. */
function powerOfTen(power: number): number {
  return Number(`1e${power}`);
}

/** Rounds half to even, or toward zero. Undefined for NaN and the infinities. */
export function asInteger({ type, value }: Numeric, truncate = false): bigint | undefined {
  if (type === DECIMAL) {
    const [coefficient, scale] = decimalParts(value as string);
    const unit = 10n ** BigInt(scale);
    if (truncate) return coefficient / unit;
    return coefficient < 0n ? -divideRounded(-coefficient, unit) : divideRounded(coefficient, unit);
  }
  if (typeof value === 'bigint') return value;
  const number = (truncate ? Math.trunc : roundHalfToEven)(value as number);
  return Number.isFinite(number) ? BigInt(number) : undefined;
}

export function asDouble({ type, value }: Numeric): number {
  if (type === DECIMAL) {
    const [coefficient, scale] = decimalParts(value as string);
    const low = coefficient % 2n ** 64n;
    return (Number(low) + Number(coefficient - low)) / powerOfTen(scale);
  }
  // A BigInteger drops the bits that do not fit, where other integers round.
  return type === BIG_INTEGER && typeof value === 'bigint'
    ? truncateToDouble(value)
    : Number(value);
}

/** Undefined if it is out of range. A double keeps 15 digits and a single 7. */
export function asDecimal({ type, value }: Numeric): string | undefined {
  if (type === DECIMAL) return value as string;
  if (!isFloatType(type)) return makeDecimal(BigInt(value as number | bigint), 0);
  const magnitude = Math.abs(value as number);
  if (!(magnitude < 2 ** 96)) return undefined;
  if (magnitude < 2 ** -95) return '0';

  // .NET scales in floating point, so its last digit is not always the nearest one.
  const last = type === SINGLE ? 6 : 14;
  const bits = Math.floor(Math.log2(magnitude));
  const exponent = 2 ** bits > magnitude ? bits : bits + 1;
  let scale = Math.min(28, last - ((exponent * 19728) >> 16));
  if (scale === -1 && magnitude < powerOfTen(last + 1)) scale = 0;
  let scaled = scale < 0 ? magnitude / powerOfTen(-scale) : magnitude * powerOfTen(scale);
  if (scaled < powerOfTen(last) && scale < 28) {
    scaled *= 10;
    scale++;
  }
  let digits = roundHalfToEven(scaled);
  for (; scale > 0 && digits % 10 === 0; scale--) digits /= 10;
  return makeDecimal(BigInt((value as number) < 0 ? -digits : digits), scale);
}

/** Whether a number of this type converts to other types by way of its text. A bigint does not. */
export function isPrimitiveNumber(type: string): boolean {
  return isNumericType(type) && type !== BIG_INTEGER;
}

/** A number as a leaf of a numeric type holds it, or undefined if it does not fit. */
export function changeType(number: Numeric, type: string): Primitive | undefined {
  if (type === DOUBLE) return asDouble(number);
  if (type === SINGLE) return Math.fround(asDouble(number));
  if (type === DECIMAL) return asDecimal(number);
  const integer = asInteger(number, type === BIG_INTEGER);
  return integer !== undefined && fitsInteger(integer, type) ? narrowInteger(integer) : undefined;
}
