// Type names are .NET's full names. Generic ones are spelled as in PowerShell, with no backtick:
// System.Collections.Generic.List[System.Int32]. The names here have no descriptor.

/** Source text that `unresolved: 'keep'` left unevaluated. */
export const UNRESOLVED = 'unresolved';

/** Only CLIXML and ConvertTo-SecureString give one: no cast does. */
export const SECURE_STRING = 'System.Security.SecureString';

export const BYTE_ARRAY = 'System.Byte[]';

// Generic types, without their arguments.
export const GENERIC_LIST = 'System.Collections.Generic.List';
export const GENERIC_DICTIONARY = 'System.Collections.Generic.Dictionary';
export const NULLABLE = 'System.Nullable';
