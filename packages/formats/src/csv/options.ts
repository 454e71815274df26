import { foldCase } from '@psdata/rules/internal';
import { invalidOption } from '@psdata/text/internal';
import type { CommonReadOptions, LineWriteOptions } from '../options.js';

interface DelimiterOption {
  /**
   * The character between CSV cells.
   * @defaultValue detected in reading; in writing a comma, or a tab if `file` ends in `.tsv`
   */
  readonly delimiter?: string | undefined;
}

export interface CsvReadOptions extends CommonReadOptions, DelimiterOption {
  /** The names of the columns of CSV that has no header. Its first line is then a row. */
  readonly header?: readonly string[] | undefined;
}

export interface CsvWriteOptions extends LineWriteOptions, DelimiterOption {
  /**
   * Put an apostrophe before a CSV cell that a spreadsheet would run as a formula.
   * @defaultValue true
   */
  readonly escapeFormulas?: boolean | undefined;
  /** Write a list of single values as one CSV cell, with this text between the items. */
  readonly joinLists?: string | undefined;
  /**
   * Spread maps, and lists that are not joined, over CSV columns such as `Owner.Name` and `Tags[0]`.
   * @defaultValue false
   */
  readonly flatten?: boolean | undefined;
}

export function delimiterOf({ delimiter }: DelimiterOption): string | undefined {
  if (delimiter === undefined || (typeof delimiter === 'string' && /^[^"\r\n]$/.test(delimiter)))
    return delimiter;
  throw invalidOption('delimiter', 'one character other than a double quote or a line end');
}

export function separatorOf({ joinLists }: CsvWriteOptions): string | undefined {
  if (joinLists === undefined || (typeof joinLists === 'string' && joinLists)) return joinLists;
  throw invalidOption('joinLists', "the text to put between the items, such as ';'");
}

export function headerOf({ header }: CsvReadOptions): readonly string[] | undefined {
  if (header === undefined) return undefined;
  const isName = (name: unknown): name is string => typeof name === 'string' && name !== '';
  const names = Array.isArray(header) ? header.filter(isName) : [];
  if (names.length && new Set(names.map(foldCase)).size === header.length) return names;
  throw invalidOption('header', 'a list of names that are not empty and differ by more than case');
}
