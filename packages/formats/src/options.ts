// The options that several formats have in common.
import type { DecodeOptions, Warning } from '@psdata/text';

/** What becomes of the data once it is read, or before it is written. */
export interface ReshapeOptions {
  /**
   * The properties to keep, of each item of a list or else of the value itself, as with
   * Select-Object. Each is a name, a wildcard or a path, in any case.
   */
  readonly select?: string | readonly string[] | undefined;
  /**
   * `'omit'` leaves out each reference to an object around it, and puts its text for a key that is
   * an object. With `'error'` they stay, and a format that cannot hold them fails.
   * @defaultValue `'error'`
   */
  readonly cycles?: 'error' | 'omit' | undefined;
  /**
   * `'redact'` puts the string `<redacted>` for each SecureString. With `'error'` they stay, and a
   * format that cannot hold them fails.
   * @defaultValue `'error'`
   */
  readonly secrets?: 'error' | 'redact' | undefined;
  /**
   * Always a list, so that one result has the same shape as many.
   * @defaultValue false
   */
  readonly asList?: boolean | undefined;
}

export interface CommonWriteOptions extends ReshapeOptions {
  /** The name of the file. It is never opened: its extension tells the format, and errors in reading name it. */
  readonly file?: string | undefined;
  /**
   * How many lists and maps may be inside one another. A value above 500 counts as 500.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
  /**
   * The most bytes or characters to read, and the most that expressions and references may expand to.
   * @defaultValue 128 MiB
   */
  readonly maxSize?: number | undefined;
  /** Called with what did not stop the work but is worth knowing. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

export interface CommonReadOptions extends CommonWriteOptions, Pick<DecodeOptions, 'encoding'> {}

export interface TextWriteOptions extends CommonWriteOptions {
  /**
   * Write nothing but ASCII, which no code page alters. Other characters become the format's
   * escapes, and are an error where it has none, as in CSV and INI.
   * @defaultValue false
   */
  readonly ascii?: boolean | undefined;
}

export interface LineWriteOptions extends TextWriteOptions {
  /**
   * What ends a line.
   * @defaultValue `'\n'`
   */
  readonly newline?: '\n' | '\r\n' | '\r' | undefined;
}
