import { pairByLabel, type Labels, type Partners } from './pairing.js';

/** Keeps the most pairs that do not cross: a longest increasing subsequence. */
function uncrossed(partners: Partners): Partners {
  // At each length, the index that ends the best run of that length.
  const ends: number[] = [];
  const previous: (number | undefined)[] = [];
  partners.forEach((partner, index) => {
    if (partner === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((partners[ends[middle] as number] as number) < partner) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
  });
  const kept: Partners = partners.map(() => undefined);
  for (let index = ends.at(-1); index !== undefined; index = previous[index])
    kept[index] = partners[index];
  return kept;
}

/** Pairs equal labels in order. The ends go first, so that repeats cannot shift what is unchanged. */
function pairInOrder(first: Labels, second: Labels): Partners {
  const shorter = Math.min(first.length, second.length);
  const same = (at: number): boolean =>
    first.at(at) !== undefined && first.at(at) === second.at(at);
  let [head, tail] = [0, 0];
  while (head < shorter && same(head)) head++;
  while (head + tail < shorter && same(-1 - tail)) tail++;
  const inner = (labels: Labels): Labels => labels.slice(head, labels.length - tail);
  const middle = uncrossed(pairByLabel(inner(first), inner(second)));
  return second.map((_, index) => {
    if (index < head) return index;
    if (index >= second.length - tail) return index - second.length + first.length;
    const partner = middle[index - head];
    return partner === undefined ? undefined : partner + head;
  });
}

/**
 * Lines two sequences up, and calls `pair` for each two items that belong together. Each way of
 * labelling is tried on the gaps that those before it left. What remains is paired by position.
 */
export function align<T>(
  first: readonly T[],
  second: readonly T[],
  [labelOf, ...later]: readonly ((item: T) => number | undefined)[],
  pair: (first: T, second: T) => void,
): void {
  if (first.length === 0 || second.length === 0) return;
  if (!labelOf) {
    first.slice(0, second.length).forEach((item, index) => pair(item, second[index] as T));
    return;
  }
  let [firstFrom, secondFrom] = [0, 0];
  pairInOrder(first.map(labelOf), second.map(labelOf)).forEach((partner, index) => {
    if (partner === undefined) return;
    align(first.slice(firstFrom, partner), second.slice(secondFrom, index), later, pair);
    pair(first[partner] as T, second[index] as T);
    [firstFrom, secondFrom] = [partner + 1, index + 1];
  });
  align(first.slice(firstFrom), second.slice(secondFrom), later, pair);
}
