import type { Warning } from '@psdata/text';
import { choice } from '@psdata/text/internal';
import type { StringifyOptions } from '@psdata/writer';
import { stringifySettings } from '@psdata/writer/internal';

export interface FormatOptions {
  /**
   * One level of indentation: spaces and tabs, or a count of spaces. `'keep'` takes the one that
   * most lines of the text have.
   * @defaultValue 4
   */
  readonly indent?: StringifyOptions['indent'];
  /**
   * Line up the `=` signs of each table that is spread over lines. `'keep'` lines up only those
   * that are lined up already.
   * @defaultValue false
   */
  readonly align?: boolean | 'keep' | undefined;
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
  /** Spaces and tabs, or `'keep'`. */
  readonly indent: string;
  readonly align: boolean | 'keep';
  readonly maxDepth: number;
}

/** The writer checks the options, so that both take the same values. */
export function formatSettings(options: FormatOptions): FormatSettings {
  const { indent, align, maxDepth, quoteKeys, newline } = options;
  // A mistyped word must not pass for true.
  if (typeof align === 'string') choice('align', align, ['keep']);
  const checked = stringifySettings({
    indent: indent === 'keep' ? undefined : indent,
    align: align === 'keep' ? undefined : align,
    maxDepth,
    quoteKeys,
    newline,
  });
  return {
    indent: indent === 'keep' ? indent : checked.indent,
    align: align === 'keep' ? align : checked.align,
    maxDepth: checked.maxDepth,
    quoteKeys,
    newline,
  };
}
