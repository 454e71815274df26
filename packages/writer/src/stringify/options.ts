import type { LanguageMode } from '@psdata/model';
import { LANGUAGE_MODES } from '@psdata/model/internal';
import { quoteString } from '@psdata/rules';
import { quoteAscii } from '@psdata/rules/internal';
import { DEFAULT_MAX_SIZE, PSDataError, type Warning } from '@psdata/text';
import {
  checkOptions,
  choice,
  count,
  depthLimit,
  explain,
  indentText,
  invalidOption,
  newlineText,
} from '@psdata/text/internal';
import { createCastFormatter, type CastFormatter } from './casts.js';
import type { CodeKind } from './code-as-text.js';

/** As in `JSON.stringify`: a function that gives each value's stand-in, or the keys to write. */
export type Replacer =
  ((this: unknown, key: string, value: unknown) => unknown) | readonly (string | number)[];

export interface StringifyOptions {
  /**
   * Where the text must load. `'restricted'`: through Import-PowerShellDataFile and as a module
   * manifest. `'constrained'`: in ConstrainedLanguage, with the casts that work there. `'full'`:
   * every type is kept.
   * @defaultValue `'restricted'`
   */
  readonly languageMode?: LanguageMode | undefined;
  /**
   * `'metadata'` writes dates, GUIDs, console colours, script blocks, objects and secrets as the
   * commands of the Metadata module, such as `(Guid '...')`. Only that module loads them.
   * An error outside restricted mode.
   * @defaultValue none
   */
  readonly dialect?: 'metadata' | undefined;
  /**
   * How many levels are spread over lines. `0` gives one line, `-1` also drops optional spaces.
   * @defaultValue all
   */
  readonly expandDepth?: number | undefined;
  /**
   * Also spread a collection that holds one leaf.
   * @defaultValue false
   */
  readonly expandSingleton?: boolean | undefined;
  /**
   * Put a cast before every value. An error in restricted mode.
   * @defaultValue false
   */
  readonly explicit?: boolean | undefined;
  /**
   * Write `[System.Int32]` for `[int]`. An error in restricted mode.
   * @defaultValue false
   */
  readonly fullTypeName?: boolean | undefined;
  /**
   * Show the properties of dates, versions, URIs and CLIXML objects. For reading, not for rebuilding.
   * @defaultValue false
   */
  readonly highFidelity?: boolean | undefined;
  /**
   * One level of indentation: spaces and tabs, or a count of spaces.
   * @defaultValue 4
   */
  readonly indent?: string | number | undefined;
  /**
   * How many lists and maps may be inside one another. Deeper is an error.
   * A value above 500 counts as 500.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
  /**
   * The length that the text may reach. Longer is an error.
   * @defaultValue 134217728 (128 Mi)
   */
  readonly maxSize?: number | undefined;
  /**
   * `'consistent'` quotes all string keys of a map if one needs it.
   * @defaultValue `'as-needed'`
   */
  readonly quoteKeys?: 'as-needed' | 'consistent' | 'always' | undefined;
  /**
   * Line up the `=` signs of each map that is spread over lines.
   * @defaultValue false
   */
  readonly align?: boolean | undefined;
  /**
   * Sort keys, ignoring case and the same on every machine. Numbers come first, by value.
   * @defaultValue false
   */
  readonly sortKeys?: boolean | undefined;
  /**
   * Write nothing but ASCII, which no code page alters: `"M$([char]0xfc)ller"`. A name or code that
   * has no such spelling is an error.
   * @defaultValue false
   */
  readonly ascii?: boolean | undefined;
  /**
   * What ends a line of layout. It never alters a string's content.
   * @defaultValue `'\n'`
   */
  readonly newline?: '\n' | '\r\n' | '\r' | undefined;
  /**
   * As in `JSON.stringify`. A `Date` or `URL` arrives as itself. Inside a node or a typed array,
   * a string, boolean, int or null arrives plain and any other value as a node.
   * @defaultValue none
   */
  readonly replacer?: Replacer | undefined;
  /**
   * Called with `CODE_AS_TEXT` when a script block or unevaluated source is written as a string.
   * @defaultValue none
   */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** The options, checked and with their defaults. */
export type WriterSettings = {
  readonly [
    Name in Exclude<
      keyof StringifyOptions,
      'dialect' | 'indent' | 'newline' | 'replacer' | 'fullTypeName' | 'onWarning'
    >
  ]-?: NonNullable<StringifyOptions[Name]>;
} & {
  readonly dialect: StringifyOptions['dialect'];
  readonly indent: string;
  readonly newline: string;
  readonly replacer: Replacer | undefined;
  readonly castTo: CastFormatter;
  /** A string's literal on one line. */
  readonly quote: (text: string) => string;
  /** Is told of each piece of code that is written as a string. */
  readonly onCodeAsText?: (kind: CodeKind) => void;
};

export function settingsOf(options: StringifyOptions = {}): WriterSettings {
  checkOptions(options);
  const { languageMode = 'restricted', explicit = false, fullTypeName = false } = options;
  const ascii = options.ascii ?? false;
  const replacer = options.replacer ?? undefined;
  const dialect = options.dialect ?? undefined;
  if (dialect !== undefined) {
    choice('dialect', dialect, ['metadata']);
    if (languageMode !== 'restricted' || explicit || fullTypeName) {
      const reason =
        'The Metadata module loads only the restricted language, so its dialect goes with no other language mode and no casts.';
      throw new PSDataError('INVALID_OPTION', reason);
    }
  }
  if (languageMode === 'restricted' && (explicit || fullTypeName)) {
    const name = explicit ? 'explicit' : 'fullTypeName';
    const reason = explain('Naming types needs casts, which the restricted language lacks.', {
      kind: 'allow-casts',
      subject: name,
      text: `To use the option ${name}, set languageMode to 'constrained' or 'full'.`,
    });
    throw new PSDataError('INVALID_OPTION', reason);
  }
  if (replacer !== undefined && typeof replacer !== 'function' && !Array.isArray(replacer)) {
    throw invalidOption('replacer', 'a function or an array of keys');
  }
  return {
    languageMode: choice('languageMode', languageMode, LANGUAGE_MODES),
    dialect,
    expandDepth: count('expandDepth', options.expandDepth ?? Infinity, -1),
    expandSingleton: options.expandSingleton ?? false,
    explicit,
    castTo: createCastFormatter(fullTypeName, ascii),
    ascii,
    quote: ascii ? quoteAscii : quoteString,
    highFidelity: options.highFidelity ?? false,
    indent: indentText(options.indent ?? 4),
    maxDepth: depthLimit(options.maxDepth),
    maxSize: count('maxSize', options.maxSize ?? DEFAULT_MAX_SIZE),
    quoteKeys: choice('quoteKeys', options.quoteKeys ?? 'as-needed', [
      'as-needed',
      'consistent',
      'always',
    ]),
    align: options.align ?? false,
    sortKeys: options.sortKeys ?? false,
    newline: newlineText(options.newline ?? '\n'),
    replacer,
  };
}
