// Faults that every walk over a user's value can meet. They carry no path: the walk adds it.
import { quoteString } from '@psdata/rules';
import { PSDataError } from '../error.js';
import { DEPTH_CEILING } from '../options.js';
import { excerpt } from '../text/position.js';
import { keyText } from '../values/leaf-text.js';
import type { Value } from '../values/value.js';

export function cycleError(): PSDataError {
  return new PSDataError('CYCLE', 'This value contains itself. Remove the reference back to it.');
}

export function depthError(maxDepth: number): PSDataError {
  return new PSDataError(
    'MAX_DEPTH',
    maxDepth < DEPTH_CEILING
      ? `The data is nested deeper than maxDepth (${maxDepth}). Raise that limit if it is meant.`
      : `The data is nested deeper than ${DEPTH_CEILING} levels, the most that psdata takes. Flatten it.`,
  );
}

export function showKey(key: Value): string {
  const text = keyText(key);
  return excerpt(key.kind === 'leaf' && typeof key.value === 'string' ? quoteString(text) : text);
}

export function duplicateKeyError(first: Value, second: Value): PSDataError {
  const reason = `The keys ${showKey(first)} and ${showKey(second)} are the same key to PowerShell. Rename or remove one.`;
  return new PSDataError('DUPLICATE_KEY', reason);
}

export function keyKindError(): PSDataError {
  return new PSDataError(
    'INVALID_KEY',
    'A key cannot be null, a list or a map. Use a string or a number.',
  );
}

/** A placeholder would pass for the password, and the content is in clear outside Windows. */
export function secureStringError(): PSDataError {
  const reason = 'Only CLIXML can hold a SecureString. Leave the SecureString out, or replace it.';
  return new PSDataError('UNSUPPORTED_VALUE', reason);
}
