import type { Range } from '@psdata/text';

/** For a finding about the file as a whole. */
export const FILE_START: Range = { start: 0, end: 0 };

/** The `@{` of a table. A finding about all of it would otherwise mark every line. */
export function openingOf({ start }: Range): Range {
  return start < 0 ? FILE_START : { start, end: start + 2 };
}

export function isInside(inner: Range, outer: Range | undefined): boolean {
  return outer !== undefined && inner.start >= outer.start && inner.end <= outer.end;
}
