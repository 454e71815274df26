import { CsvError, parse, type Options } from '#csv-parse';
import type { Explanation } from '@psdata/text';
import { explain } from '@psdata/text/internal';
import { NAME_DELIMITER } from './syntax.js';

const QUOTED_CELL = '"[^"]*(?:""[^"]*)*"';

function parserOptions(delimiter: string): Options {
  return { delimiter, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };
}

/**
 * Drops spaces and tabs before a cell and after a closing quote, as Import-Csv does. csv-parse's
 * own trimming would also take no-break and ideographic spaces, which are text.
 */
function paddingRemover(delimiter: string): (text: string) => string {
  const blank = `[${' \t'.replace(delimiter, '')}]`;
  const boundary = `\\r\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const sign = new RegExp(`(?:^|["${boundary}])${blank}`);
  const padded = new RegExp(
    `(?<![^${boundary}])(?:${blank}*(${QUOTED_CELL})(?:${blank}+(?![^${boundary}]))?|${blank}+)`,
    'g',
  );
  return (text) => (sign.test(text) ? text.replace(padded, '$1') : text);
}

/** The number of cells in each of the first rows of a text, which need not be well formed. */
export function rowWidths(text: string, delimiter: string, rowCount: number): number[] {
  return parse(paddingRemover(delimiter)(text), {
    ...parserOptions(delimiter),
    relax_quotes: true,
    skip_empty_lines: true,
    skip_records_with_error: true,
    to: rowCount,
  }).map((cells) => cells.length);
}

export interface SplitRows {
  /** The cells of each row, up to the first that has a fault. */
  readonly cells: string[][];
  readonly fault?: { readonly reason: string | Explanation; readonly cause: CsvError };
}

/** Divides the rows of one text into cells. It is given them in order, any number at a time. */
export function cellSplitter(delimiter: string): (rows: readonly string[]) => SplitRows {
  const withoutPadding = paddingRemover(delimiter);
  const options = parserOptions(delimiter);

  return function split(rows): SplitRows {
    if (rows.length === 0) return { cells: [] };
    try {
      return { cells: parse(`${rows.map(withoutPadding).join('\n')}\n`, options) };
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      // A quote inside a bare cell, as in 5" disk, is plain text. Other stray quotes are damage.
      if (error.code === 'INVALID_OPENING_QUOTE') {
        options.relax_quotes = true;
        return split(rows);
      }
      const reason =
        error.code === 'CSV_QUOTE_NOT_CLOSED'
          ? 'A quote in this row is never closed.'
          : explain(
              'In this row, text follows the closing quote of a cell. Write a quote inside a cell twice.',
              NAME_DELIMITER,
            );
      const { cells } = split(rows.slice(0, error['records'] as number));
      return { cells, fault: { reason, cause: error } };
    }
  };
}
