// The types of the first release, as a user's program relies on them. They import nothing, so that
// they stay as they are when the packages change.

export type ErrorCode =
  | 'UNEXPECTED_TOKEN'
  | 'UNCLOSED'
  | 'INVALID_KEY'
  | 'INVALID_NUMBER'
  | 'INVALID_STRING'
  | 'INVALID_COMMENT'
  | 'TRAILING_COMMA'
  | 'COMMA_BETWEEN_ENTRIES'
  | 'BARE_WORD'
  | 'JSON_INPUT'
  | 'INVALID_ENCODING'
  | 'COMMAND_NOT_RUN'
  | 'NOT_DATA'
  | 'UNKNOWN_VARIABLE'
  | 'LANGUAGE_MODE'
  | 'INVALID_OPERATION'
  | 'INVALID_STRING_DATA'
  | 'DUPLICATE_KEY'
  | 'INVALID_CAST'
  | 'INVALID_TYPE'
  | 'UNSUPPORTED_VALUE'
  | 'CYCLE'
  | 'MAX_DEPTH'
  | 'MAX_SIZE'
  | 'INVALID_COMMAND'
  | 'INVALID_TEMPLATE'
  | 'INVALID_SCRIPT_BLOCK'
  | 'INVALID_PATH'
  | 'NO_MATCH'
  | 'INVALID_EDIT'
  | 'INVALID_CLIXML'
  | 'INVALID_INPUT'
  | 'INVALID_OPTION';

export type WarningCode =
  | 'ENCODING_GUESSED'
  | 'ENCODING_CHANGED'
  | 'DATA_FILE_LIMIT'
  | 'DATA_FILE_ROOT'
  | 'SIGNATURE_BROKEN'
  | 'LANGUAGE_MODE'
  | 'TRUNCATED'
  | 'RECORD_SKIPPED';

export type CheckCode =
  | 'SYNTAX_ERROR'
  | 'DUPLICATE_KEY'
  | 'INVALID_VALUE'
  | 'NOT_DATA'
  | 'UNREADABLE_ENCODING'
  | 'INVALID_BYTES'
  | 'MISSING_BOM'
  | 'NUMBER_KEY'
  | 'VERSION_DIFFERENCE'
  | 'FLATTENED_LIST'
  | 'DATA_FILE_LANGUAGE'
  | 'DATA_FILE_ROOT'
  | 'DATA_FILE_LIMIT'
  | 'NOT_CHECKED'
  | 'MANIFEST_LANGUAGE'
  | 'MANIFEST_ROOT'
  | 'MANIFEST_UNKNOWN_KEY'
  | 'MANIFEST_MISSING_VERSION'
  | 'MANIFEST_INVALID_VALUE'
  | 'MANIFEST_TWO_ROOT_MODULES'
  | 'MANIFEST_WILDCARD'
  | 'MANIFEST_FILE_TYPE'
  | 'MANIFEST_MODULE_SPEC'
  | 'MANIFEST_FEATURE_NAME'
  | 'MANIFEST_ROOT_MODULE_TYPE'
  | 'MANIFEST_EDITIONS_VERSION'
  | 'MANIFEST_UNKNOWN_EDITION'
  | 'MANIFEST_UNQUOTED_VERSION'
  | 'MANIFEST_DEPRECATED_KEY'
  | 'MANIFEST_FILE_NAME';

export type LanguageMode = 'restricted' | 'constrained' | 'full';
export type PowerShellVersion = '5.1' | '7';
export type Severity = 'error' | 'warning';
export type StreamName =
  'output' | 'error' | 'warning' | 'verbose' | 'debug' | 'information' | 'progress' | 'text';

export type Input = string | Uint8Array;
export type Path = string | readonly (string | number)[];
export type Primitive = null | boolean | number | bigint | string;
export type PlainValue =
  | Primitive
  | Date
  | Uint8Array
  | PlainValue[]
  | Map<PlainValue, PlainValue>
  | { [key: string]: PlainValue };

export type KeyClass =
  | { kind: 'string' }
  | { kind: 'number'; type: string; value: number | bigint | string }
  | { kind: 'invalid'; reason: string };

export interface Range {
  start: number;
  end: number;
}

export interface Place {
  file?: string;
  line?: number;
  column?: number;
  offset?: number;
  frame?: string;
  path?: string;
}

export type Replacer =
  ((this: unknown, key: string, value: unknown) => unknown) | readonly (string | number)[];

export interface ToJSOptions {
  mapAs?: 'object' | 'map';
}

export interface InputOptions {
  encoding?: string;
  maxDepth?: number;
  maxSize?: number;
}

export interface ReaderOptions extends InputOptions {
  languageMode?: LanguageMode;
  unresolved?: 'error' | 'keep';
  variables?: Readonly<Record<string, unknown>>;
  version?: PowerShellVersion;
}

export interface CheckOptions extends InputOptions {
  file?: string;
  manifest?: boolean;
}

export interface FormatOptions {
  align?: boolean;
  indent?: string | number;
  maxDepth?: number;
  newline?: '\n' | '\r\n' | '\r';
  quoteKeys?: 'as-needed' | 'consistent' | 'always';
}

export interface StringifyOptions extends FormatOptions {
  expandDepth?: number;
  expandSingleton?: boolean;
  explicit?: boolean;
  fullTypeName?: boolean;
  highFidelity?: boolean;
  languageMode?: LanguageMode;
  maxSize?: number;
  replacer?: Replacer;
  sortKeys?: boolean;
}

export interface CommandLineOptions {
  positional?: readonly unknown[];
  redact?: readonly string[];
}

export interface InspectOptions {
  colors?: boolean;
  depth?: number;
  expand?: boolean | number;
  maxLength?: number;
  strip?: boolean | number;
  style?: 'expression' | 'pairs' | 'object';
  type?: boolean;
}
