import { isNumericType } from './numeric-types.js';

/**
 * The indexes of keys in sorted order: numbers, then the rest by their text with case ignored. No
 * locale has a say, so every machine agrees.
 */
export function sortedKeyOrder(
  keys: readonly { readonly text: string; readonly type: string }[],
  descending = false,
): number[] {
  const sign = descending ? -1 : 1;
  const compare = <T>(a: T, b: T): number => (a < b ? -sign : a > b ? sign : 0);
  return keys
    .map(({ text, type }, index) => {
      const number = isNumericType(type) ? Number(text) : NaN;
      return { index, rank: Number.isNaN(number) ? Infinity : number, name: text.toLowerCase() };
    })
    .sort((a, b) => compare(a.rank, b.rank) || compare(a.name, b.name))
    .map(({ index }) => index);
}
