import type { ConvertOptions, FormatName, ReadNodeOptions } from '@psdata/formats';
import { dirname, resolve } from 'node:path';
import type { Warn } from '../terminal/reporter.js';

/** The flags that several commands share. Most are options of the formats, under the same names. */
export interface Flags extends Omit<ConvertOptions, 'to'> {
  readonly to?: FormatName;
  readonly psVersion?: ConvertOptions['version'];
  readonly var?: ConvertOptions['variables'];
}

/** To spread over the flags where the data has been reshaped already, or is yet to be. */
export const NO_RESHAPING: Flags = { select: undefined, cycles: undefined, secrets: undefined };

export interface DataInputOptions extends ReadNodeOptions {
  readonly onWarning: Warn;
}

/** The variables of --var, with `root` as `$PSScriptRoot` unless they have one. */
export function withScriptRoot(given: Flags['var'] = {}, root: string): Flags['var'] {
  const hasRoot = Object.keys(given).some((name) => name.toLowerCase() === 'psscriptroot');
  return hasRoot ? given : { PSScriptRoot: root, ...given };
}

/** The flags as the options of a reader. A file has a `$PSScriptRoot`, unless --var gives it another. */
export function inputOptions(
  flags: Flags,
  file: string | undefined,
  onWarning: Warn,
): DataInputOptions {
  const { var: given = {}, psVersion: version, from: format, ...sameNames } = flags;
  const variables = file === undefined ? given : withScriptRoot(given, dirname(resolve(file)));
  return { ...sameNames, file, format, variables, version, onWarning };
}
