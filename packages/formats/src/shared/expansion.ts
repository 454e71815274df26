import type { Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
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
export function expansionError(maxSize: number): PSDataError {
  const reason = tooLarge('Written out, the repeated values are larger', maxSize);
  return new PSDataError('MAX_SIZE', reason);
}
