import type { Explanation } from './hints.js';

/** Why a `PSDataError` was thrown. A code keeps its meaning; the message may be reworded. */
export type ErrorCode =
  // Text that is not PowerShell data.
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
  // PowerShell that cannot be evaluated as data.
  | 'COMMAND_NOT_RUN'
  | 'NOT_DATA'
  | 'UNKNOWN_VARIABLE'
  | 'LANGUAGE_MODE'
  | 'INVALID_OPERATION'
  | 'INVALID_STRING_DATA'
  // Values.
  | 'DUPLICATE_KEY'
  | 'INVALID_CAST'
  | 'INVALID_TYPE'
  | 'UNSUPPORTED_VALUE'
  | 'CYCLE'
  | 'SCHEMA_MISMATCH'
  // Limits.
  | 'MAX_DEPTH'
  | 'MAX_SIZE'
  // Commands and scripts.
  | 'INVALID_COMMAND'
  | 'INVALID_TEMPLATE'
  | 'INVALID_SCRIPT_BLOCK'
  // Paths and edits.
  | 'INVALID_PATH'
  | 'NO_MATCH'
  | 'INVALID_EDIT'
  // Modules and scripts.
  | 'INVALID_MANIFEST'
  | 'INVALID_DEPENDENCY'
  // Other formats.
  | 'INVALID_CLIXML'
  | 'INVALID_INPUT'
  // The files that say how to check and format.
  | 'INVALID_SCHEMA'
  | 'INVALID_SETTINGS'
  // The call itself.
  | 'INVALID_OPTION';

export type WarningCode =
  | 'ENCODING_GUESSED'
  | 'ENCODING_CHANGED'
  | 'DATA_FILE_LIMIT'
  | 'DATA_FILE_ROOT'
  | 'SIGNATURE_BROKEN'
  | 'LANGUAGE_MODE'
  | 'TRUNCATED'
  | 'RECORD_SKIPPED'
  | 'CODE_AS_TEXT'
  | 'KEY_AS_TEXT'
  | 'NO_MATCH'
  | 'PRERELEASE_LABEL'
  | 'KEY_NESTED'
  | 'NOT_SORTED'
  | 'EXPORTS_NARROWED'
  | 'ALREADY_EXPORTED'
  | 'EMPTY_INPUT'
  | 'INPUT_SKIPPED'
  | 'AMBIGUOUS_INPUT'
  | 'AMBIGUOUS_OUTPUT'
  | 'FORMULA_ESCAPED';

/** Something that did not stop the work but that the user should know. Some have hints. */
export interface Warning extends Partial<Explanation> {
  readonly code: WarningCode;
  readonly message: string;
}
