import type { Warning } from '@psdata/text';
import type { StringifyOptions } from '@psdata/writer';
import { stringifySettings } from '@psdata/writer/internal';

export interface FormatOptions {
  /**
   * One level of indentation: spaces and tabs, or a count of spaces.
   * @defaultValue 4
   */
  readonly indent?: StringifyOptions['indent'];
  /**
   * Line up the `=` signs of each table that is spread over lines.
   * @defaultValue false
   */
  readonly align?: boolean | undefined;
  /**
   * Which string keys have quotes. `'consistent'` quotes all of a table's if one needs it.
   * @defaultValue each key stays as it is written
   */
  readonly quoteKeys?: StringifyOptions['quoteKeys'];
  /**
   * What ends a line. It never alters a string or a script block.
   * @defaultValue each line end stays as it is
   */
  readonly newline?: StringifyOptions['newline'];
  /**
   * How many lists and tables may be inside one another, as for the reader.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
  /**
   * Called with `SIGNATURE_BROKEN` if the text is signed and formatting changes it.
   * @defaultValue none
   */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

export interface FormatSettings extends Pick<FormatOptions, 'quoteKeys' | 'newline'> {
  readonly indent: string;
  readonly align: boolean;
  readonly maxDepth: number;
}

/** The writer checks the options, so that both take the same values. */
export function formatSettings(options: FormatOptions): FormatSettings {
  const { indent, align, maxDepth, quoteKeys, newline } = options;
  const checked = stringifySettings({ indent, align, maxDepth, quoteKeys, newline });
  return { ...checked, quoteKeys, newline };
}
