import { formats, type FormatName } from '@psdata/formats';
import type { Reporter } from '../terminal/reporter.js';
import { spellingOf, type FlagName } from './definitions.js';
import type { Flags } from './flags.js';

/** The options whose flag has another name. */
const RENAMED: Readonly<Record<string, FlagName>> = { variables: 'var', version: 'psVersion' };

/** A flag that belongs to another format must not seem to have worked. */
export function warnOfUnusedFlags(
  flags: Flags,
  from: FormatName | undefined,
  to: FormatName,
  reporter: Reporter,
): void {
  if (from === undefined) return;
  const used = [...formats[from].readOptions, ...formats[to].writeOptions];
  const all = Object.values(formats).flatMap((each) => [...each.readOptions, ...each.writeOptions]);
  for (const option of new Set(all)) {
    const name = RENAMED[option] ?? (option as FlagName);
    // A --no- flag is true when it is not given.
    const isGiven = name === 'escapeFormulas' ? flags[name] === false : flags[name] !== undefined;
    if (isGiven && !used.includes(option)) {
      reporter.warn(`${spellingOf(name)} has no effect from ${from} to ${to}.`);
    }
  }
}
