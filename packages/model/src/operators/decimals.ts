import { decimalParts, makeDecimal } from '@psdata/rules/internal';

/** Enough places that even the smallest quotient has more than a decimal can keep. */
const EXTRA_PLACES = 60;

/** Two decimals as integers at one scale. */
export function align(left: string, right: string): [left: bigint, right: bigint, scale: number] {
  const [a, aScale] = decimalParts(left);
  const [b, bScale] = decimalParts(right);
  const scale = Math.max(aScale, bScale);
  return [a * 10n ** BigInt(scale - aScale), b * 10n ** BigInt(scale - bScale), scale];
}

function multiply(a: bigint, b: bigint, scale: number): string | undefined {
  // A product of zero keeps its places only on .NET's short path, for factors of 32 bits.
  const isShort = [a, b].every((factor) => Math.abs(Number(factor)) < 2 ** 32);
  return (isShort ? scale > 47 : a * b === 0n) ? '0' : makeDecimal(a * b, scale);
}

function divide(a: bigint, b: bigint, scale: number): string | undefined {
  if (a % b === 0n) return makeDecimal(a / b, scale);
  const scaled = a * 10n ** BigInt(EXTRA_PLACES);
  const quotient = scaled / b;
  // A last digit stands for the remainder, so that more than a half is never taken for a half.
  const rest = scaled % b ? (quotient < 0n ? -1n : 1n) : 0n;
  return makeDecimal(quotient * 10n + rest, scale + EXTRA_PLACES + 1)?.replace(
    /(\.\d*[1-9])0+$|\.0+$/,
    '$1',
  );
}

/** As System.Decimal computes, trailing zeros included. Undefined on overflow. */
export function decimalResult(name: string, left: string, right: string): string | undefined {
  const [a, aScale] = decimalParts(left);
  const [b, bScale] = decimalParts(right);
  if (name === '*') return multiply(a, b, aScale + bScale);
  if (name === '/') return divide(a, b, aScale - bScale);
  const [x, y, scale] = align(left, right);
  if (name === '%') return x % y === x ? left : makeDecimal(x % y, scale);
  return makeDecimal(name === '+' ? x + y : x - y, scale);
}
