import { formats, type FormatName } from '@psdata/formats';
import type { Reporter } from '../terminal/reporter.js';
import { flagsFor, FORMAT_FLAGS, spellingOf } from './definitions.js';
import type { Flags } from './flags.js';

/** A flag that belongs to another format must not seem to have worked. */
export function warnOfUnusedFlags(
  flags: Flags,
  from: FormatName | undefined,
  to: FormatName,
  reporter: Reporter,
): void {
  if (from === undefined) return;
  const used = flagsFor([...formats[from].readOptions, ...formats[to].writeOptions]);
  for (const name of FORMAT_FLAGS) {
    // A --no- flag is true when it is not given.
    const isGiven = name === 'escapeFormulas' ? flags[name] === false : flags[name] !== undefined;
    if (isGiven && !used.includes(name)) {
      reporter.warn(`${spellingOf(name)} has no effect from ${from} to ${to}.`);
    }
  }
}
