import type { LeafValue } from '@psdata/model/internal';
import { DECIMAL, DOUBLE, shortestSingle, SINGLE } from '@psdata/rules/internal';

/** Always with a point or an exponent, or it would be read as an integer. */
export function floatLiteral(value: number): string {
  return Number.isInteger(value) && Math.abs(value) < 1e21
    ? `${Object.is(value, -0) ? '-0' : value}.0`
    : String(value);
}

/**
 * A literal of every version with exactly this number's value, though maybe not its type. NaN and
 * the infinities have none, nor has an integer beyond decimal, which would be read as a double.
 */
export function numberLiteral({ type, value }: LeafValue): string | undefined {
  if (type === DECIMAL) return `${String(value)}d`;
  if (type === DOUBLE || type === SINGLE) {
    if (!Number.isFinite(value)) return undefined;
    return floatLiteral(type === SINGLE ? shortestSingle(value as number) : (value as number));
  }
  return typeof value === 'bigint' && (value < 0 ? -value : value) >> 96n
    ? undefined
    : String(value);
}
