// The options that several formats have in common.
import type { DecodeOptions, Warning } from '@psdata/text';

export interface CommonWriteOptions {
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
