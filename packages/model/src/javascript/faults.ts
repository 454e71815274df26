// Faults that every walk over a user's value can meet. They carry no path: the walk adds it.
import { quoteString } from '@psdata/rules';
import { PSDataError, type Hint } from '@psdata/text';
import { excerpt, explain } from '@psdata/text/internal';
import { keyText } from '../values/key-text.js';
import type { Value } from '../values/value.js';

export function cycleError(): PSDataError {
  const hint: Hint = { kind: 'break-cycle', text: 'Remove the reference back to it.' };
  return new PSDataError('CYCLE', explain('This value contains itself.', hint));
}

export function showKey(key: Value): string {
  const text = keyText(key);
  return excerpt(key.kind === 'leaf' && typeof key.value === 'string' ? quoteString(text) : text);
}

export function duplicateKeyError(first: Value, second: Value): PSDataError {
  const reason = `The keys ${showKey(first)} and ${showKey(second)} are the same key to PowerShell. Rename or remove one.`;
  return new PSDataError('DUPLICATE_KEY', reason);
}

/** `key` is given for an object of CLIXML, which has a text that could stand for it. */
export function keyKindError(key?: Value): PSDataError {
  if (key) {
    const type = excerpt(key.extra?.typeNames?.[0] ?? key.type);
    const hint: Hint = { kind: 'key-as-text', text: 'Use a string or a number.' };
    const problem = `Only CLIXML can hold a key that is an object, such as this ${type}.`;
    return new PSDataError('INVALID_KEY', explain(problem, hint));
  }
  return new PSDataError(
    'INVALID_KEY',
    'A key cannot be null, a list or a map. Use a string or a number.',
  );
}

/** A placeholder would pass for the password, and the content is in clear outside Windows. */
export function secureStringError(): PSDataError {
  const hint: Hint = { kind: 'omit-secret', text: 'Leave the SecureString out, or replace it.' };
  return new PSDataError(
    'UNSUPPORTED_VALUE',
    explain('Only CLIXML and the metadata dialect of psd1 can hold a SecureString.', hint),
  );
}
