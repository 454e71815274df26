import type { LanguageMode, ToJSOptions } from '@psdata/model';
import { LANGUAGE_MODES } from '@psdata/model/internal';
import type { PowerShellVersion } from '@psdata/rules';
import { foldCase } from '@psdata/rules/internal';
import { DEFAULT_MAX_SIZE, type Warning } from '@psdata/text';
import { checkOptions, choice, count, depthLimit } from '@psdata/text/internal';

export interface ParseNodeOptions {
  /**
   * `'restricted'` refuses what the module manifest loader's language check does, `'constrained'`
   * what ConstrainedLanguage does. Nothing is run in any mode.
   * @defaultValue `'full'`
   */
  readonly languageMode?: LanguageMode | undefined;
  /**
   * Decides number literals, escapes, the newer operators and `$PSEdition`.
   * @defaultValue `'7'`
   */
  readonly version?: PowerShellVersion | undefined;
  /**
   * Values by name, in any case: `{ PSScriptRoot: '/app', 'env:ARCH': 'arm' }`. `{ env: process.env }`
   * supplies a whole environment. The real one is never read unasked.
   */
  readonly variables?: Readonly<Record<string, unknown>> | undefined;
  /**
   * `'keep'` turns what cannot be evaluated into a leaf that holds its source text.
   * @defaultValue `'error'`
   */
  readonly unresolved?: 'error' | 'keep' | undefined;
  /**
   * The encoding of bytes that have no BOM: `utf-8`, `utf-16le`, `utf-16be`, `utf-32le`, `utf-32be`,
   * a Windows code page such as `1252` or `cp850`, or any other label that `TextDecoder` knows.
   * @defaultValue UTF-16 or UTF-32 by its zero bytes, else UTF-8 if valid, else Windows-1252
   */
  readonly encoding?: string | undefined;
  /**
   * How many lists and maps may be inside one another. A value above 500 counts as 500.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
  /**
   * The most bytes or characters to read, and the most that evaluation may produce.
   * @defaultValue 128 MiB
   */
  readonly maxSize?: number | undefined;
  /** Called with what did not stop the reading but is worth knowing. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

export interface ParseOptions extends ParseNodeOptions, ToJSOptions {}

export interface ReaderSettings {
  readonly languageMode: LanguageMode;
  readonly version: PowerShellVersion;
  readonly variables: Readonly<Record<string, unknown>>;
  readonly unresolved: 'error' | 'keep';
  readonly maxDepth: number;
  readonly maxSize: number;
}

export function settle(options: ParseNodeOptions): ReaderSettings {
  checkOptions(options);
  return {
    languageMode: choice('languageMode', options.languageMode ?? 'full', LANGUAGE_MODES),
    version: choice('version', options.version ?? '7', ['7', '5.1']),
    variables: options.variables ?? {},
    unresolved: choice('unresolved', options.unresolved ?? 'error', ['error', 'keep']),
    maxDepth: depthLimit(options.maxDepth),
    maxSize: count('maxSize', options.maxSize ?? DEFAULT_MAX_SIZE),
  };
}

/** The options with each of these variables that they do not give themselves. */
export function withVariables<T extends ParseNodeOptions>(
  options: T,
  defaults: Readonly<Record<string, unknown>>,
): T {
  const { variables } = options;
  const given = Object.keys(variables ?? {}).map((name) => foldCase(name.replace(/^\$/, '')));
  const missing = Object.entries(defaults).filter(([name]) => !given.includes(foldCase(name)));
  return { ...options, variables: { ...variables, ...Object.fromEntries(missing) } };
}

/** The options for reading a file in `folder`, which is its `$PSScriptRoot` unless they give one. */
export function withScriptRoot<T extends ParseNodeOptions>(options: T, folder: string): T {
  return withVariables(options, { PSScriptRoot: folder });
}
