import { invalidOption } from '@psdata/text/internal';
import type { CommonReadOptions, LineWriteOptions } from '../options.js';

interface DelimiterOption {
  /**
   * The character between CSV cells.
   * @defaultValue detected in reading; in writing a comma, or a tab if `file` ends in `.tsv`
   */
  readonly delimiter?: string | undefined;
}

export interface CsvReadOptions extends CommonReadOptions, DelimiterOption {}

export interface CsvWriteOptions extends LineWriteOptions, DelimiterOption {
  /**
   * Put an apostrophe before a CSV cell that a spreadsheet would run as a formula.
   * @defaultValue true
   */
  readonly escapeFormulas?: boolean | undefined;
}

export function delimiterOf({ delimiter }: DelimiterOption): string | undefined {
  if (delimiter === undefined || (typeof delimiter === 'string' && /^[^"\r\n]$/.test(delimiter)))
    return delimiter;
  throw invalidOption('delimiter', 'one character other than a double quote or a line end');
}
