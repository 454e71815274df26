import type { ParseNodeOptions } from '@psdata/reader';

/** The reader's options. A manifest is always in the restricted language. */
export type ManifestOptions = Omit<ParseNodeOptions, 'languageMode'>;

export interface DependencyOptions extends Omit<ManifestOptions, 'unresolved'> {
  /**
   * The file's path, which tells what kind of file it is. It is not opened.
   * @defaultValue the content tells
   */
  readonly file?: string | undefined;
}

/** The options for a file in `folder`, which is its `$PSScriptRoot` unless they give one. */
export function inFolder<Options extends ManifestOptions>(
  options: Options,
  folder: string,
): Options {
  const { variables = {} } = options;
  if (Object.keys(variables).some((name) => /^\$?PSScriptRoot$/i.test(name))) return options;
  return { ...options, variables: { ...variables, PSScriptRoot: folder } };
}
