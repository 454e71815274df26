import { BIG_INTEGER, DECIMAL, DOUBLE, INT32, INT64, SINGLE } from '@psdata/rules/internal';
import type { Numeric } from '../types/conversions/number-forms.js';
import { UINT32, UINT64 } from '../types/descriptors/integers.js';

export function isNegative({ value }: Numeric): boolean {
  return Number(value) < 0;
}

/** The later of two types in PowerShell's order. Nothing is computed in less than an int. */
export function widerType(left: string, right: string): string {
  const order = [UINT32, INT64, UINT64, SINGLE, DOUBLE, BIG_INTEGER, DECIMAL];
  const type = order.findLast((candidate) => candidate === left || candidate === right) ?? INT32;
  // A bigint outranks a decimal only from the left.
  return left === BIG_INTEGER ? left : type === SINGLE ? DOUBLE : type;
}

/** The type that two numbers are added or compared in. A negative one rules out an unsigned type. */
export function commonType(left: Numeric, right: Numeric): string {
  const type = widerType(left.type, right.type);
  if (!isNegative(left) && !isNegative(right)) return type;
  return type === UINT32 ? INT64 : type === UINT64 ? DECIMAL : type;
}
