/** An error is a fault that stops PowerShell from loading the file. A warning is any other risk. */
export type Severity = 'error' | 'warning';

/** Every rule of `check`. A code keeps its meaning; the message may be reworded. */
export const SEVERITIES = {
  // Any file.
  SYNTAX_ERROR: 'error',
  DUPLICATE_KEY: 'error',
  INVALID_VALUE: 'error',
  NOT_DATA: 'error',
  UNREADABLE_ENCODING: 'error',
  INVALID_BYTES: 'warning',
  MISSING_BOM: 'warning',
  NUMBER_KEY: 'warning',
  VERSION_DIFFERENCE: 'warning',
  FLATTENED_LIST: 'warning',
  DATA_FILE_LANGUAGE: 'warning',
  DATA_FILE_ROOT: 'warning',
  DATA_FILE_LIMIT: 'warning',
  NOT_CHECKED: 'warning',
  // Module manifests.
  MANIFEST_LANGUAGE: 'error',
  MANIFEST_ROOT: 'error',
  MANIFEST_UNKNOWN_KEY: 'error',
  MANIFEST_MISSING_VERSION: 'error',
  MANIFEST_INVALID_VALUE: 'error',
  MANIFEST_TWO_ROOT_MODULES: 'error',
  MANIFEST_WILDCARD: 'error',
  MANIFEST_FILE_TYPE: 'error',
  MANIFEST_MODULE_SPEC: 'error',
  MANIFEST_FEATURE_NAME: 'error',
  MANIFEST_ROOT_MODULE_TYPE: 'warning',
  MANIFEST_EDITIONS_VERSION: 'warning',
  MANIFEST_UNKNOWN_EDITION: 'warning',
  MANIFEST_UNQUOTED_VERSION: 'warning',
  MANIFEST_DEPRECATED_KEY: 'warning',
  MANIFEST_FILE_NAME: 'warning',
} as const satisfies Record<string, Severity>;

export type CheckCode = keyof typeof SEVERITIES;

/** How a rule hands in a finding. `offset` is in the file's text. */
export type Report = (code: CheckCode, offset: number, message: string) => void;
