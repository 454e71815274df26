/** Longer names are not mistyped by hand, and comparing them would take long. */
const LONGEST_NAME = 100;

/** Edits from one text to the other: a character added, dropped, changed, or swapped with the next. */
function distance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, index) => index);
  const cell = (row: number[], index: number): number => row[index] ?? Infinity;
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const changed = cell(last, j) + (from[i] === to[j] ? 0 : 1);
      const isSwap = from[i] === to[j - 1] && from[i - 1] === to[j];
      const swapped = isSwap ? cell(beforeLast, j - 1) + 1 : Infinity;
      row.push(Math.min(changed, swapped, cell(last, j + 1) + 1, cell(row, j) + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return cell(last, to.length);
}

/**
 * The candidate that `name` was probably meant to be: one that is a few edits away, or else one
 * that holds it (`Version` for `ModuleVersion`). Case is ignored, and the first of equals wins.
 */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toUpperCase();
  let nearest: string | undefined;
  let holder: string | undefined;
  let least = Math.floor((name.length + 1) / 3) + 1;
  for (const candidate of candidates) {
    const folded = candidate.toUpperCase();
    if (Math.abs(folded.length - wanted.length) < least) {
      const edits = distance(wanted, folded);
      if (edits < least) [nearest, least] = [candidate, edits];
    }
    if (name.length >= 3 && folded.includes(wanted)) holder ??= candidate;
  }
  return nearest ?? holder;
}
