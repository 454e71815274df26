import type { Value } from '@psdata/model/internal';
import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { tooLarge } from '@psdata/text/internal';

/** About what one value takes in memory, without its text. */
const VALUE_SIZE = 64;

/** What a value adds to the data by itself, without what is inside it. */
export function ownSize(value: Value): number {
  if (value.kind === 'map')
    return value.keys.reduce((size, key) => size + ownSize(key), VALUE_SIZE);
  return VALUE_SIZE + (value.kind === 'leaf' ? String(value.value).length : 0);
}

/** A few references to references can stand for more data than any machine holds. */
export function checkExpansion(repeatedSize: number, maxSize = DEFAULT_MAX_SIZE): void {
  if (repeatedSize <= maxSize) return;
  throw new PSDataError(
    'MAX_SIZE',
    tooLarge('Written out, the repeated values are larger', maxSize),
  );
}
