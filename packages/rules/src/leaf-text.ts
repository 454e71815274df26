import { DOUBLE, SINGLE } from './numeric-types.js';

/** `$null` has no .NET type. */
export const NULL = 'null';
export const BOOLEAN = 'System.Boolean';
export const STRING = 'System.String';

/** The shortest double that rounds to this single: 0.1 rather than 0.10000000149011612. */
export function shortestSingle(value: number): number {
  for (let digits = 1; digits < 10 && value; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

/** As .NET writes a float, which takes an exponent once it has `width` digits before the point. */
export function floatText(value: number, width: number): string {
  if (Object.is(value, -0)) return '-0';
  const [digits = '', power = '0'] = value.toExponential().split('e');
  const exponent = Number(power);
  if (exponent > -5 && exponent < width) return String(value);
  return `${digits}E${power.charAt(0)}${power.slice(1).padStart(2, '0')}`;
}

/** A leaf's exact text in the invariant culture. `$null` has none. */
export function leafText({
  type,
  value,
}: {
  readonly type: string;
  readonly value: null | boolean | number | bigint | string;
}): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (type === DOUBLE) return floatText(value as number, 17);
  if (type === SINGLE) return floatText(shortestSingle(value as number), 9);
  return String(value ?? '');
}
