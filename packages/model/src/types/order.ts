/** -1, 0 or 1, or NaN if the two have no order. */
export function order<T extends number | bigint | string>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN;
}

/** The comparison of a type whose values can be equal, but are in no order. */
export function unordered(left: string, right: string): number | undefined {
  return left === right ? 0 : undefined;
}
