import { CsvError, parse, type Options } from '#csv-parse';
import type { Hint } from '@psdata/text';
import { excerpt, explain, placeOf, type ErrorPlace } from '@psdata/text/internal';
import { invalidInput } from '../shared/errors.js';
import { FIELDS, readLog } from './log.js';
import { delimiterOf, type CsvReadOptions } from './options.js';
import { DELIMITERS, QUOTED_CELL } from './syntax.js';

const QUOTE_BYTE = 0x22;
const SAMPLE_ROWS = 20;
const SAMPLE_LENGTH = 200_000;

const NAME_DELIMITER: Hint = {
  kind: 'name-delimiter',
  text: 'To say what separates the cells, use the option delimiter.',
};

export interface CsvRow {
  readonly cells: string[];
  /** Whether the row has neither text nor quotes. */
  readonly isBlank: boolean;
  /** Where the row starts. It is a function because only an error needs it. */
  readonly place: () => ErrorPlace;
}

function parserOptions(delimiter: string): Options {
  return { delimiter, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };
}

/**
 * Drops spaces and tabs before a cell and after a closing quote, as Import-Csv does. csv-parse's
 * own trimming would also take no-break and ideographic spaces, which are text.
 */
function withoutPadding(text: string, delimiter: string): string {
  const blanks = `[${' \t'.replace(delimiter, '')}]`;
  const boundary = `(?<=^|[\\r\\n\\u{${delimiter.charCodeAt(0).toString(16)}}])`;
  if (!new RegExp(`${boundary}${blanks}|"${blanks}`, 'u').test(text)) return text;
  return text.replace(
    new RegExp(`${boundary}(?:${blanks}*(${QUOTED_CELL})${blanks}*|${blanks}+)`, 'gu'),
    '$1',
  );
}

/** The number of cells in each of the first rows. */
function sampleWidths(text: string, delimiter: string): number[] {
  const rows = parse(withoutPadding(text.slice(0, SAMPLE_LENGTH), delimiter), {
    ...parserOptions(delimiter),
    relax_quotes: true,
    skip_empty_lines: true,
    skip_records_with_error: true,
    to: SAMPLE_ROWS,
  });
  const isCut = text.length > SAMPLE_LENGTH && rows.length > 1;
  return (isCut ? rows.slice(0, -1) : rows).map((cells) => cells.length);
}

function detectDelimiter(text: string, start: number): string {
  const body = text.slice(start);
  const [header = ''] = body
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, '""')
    .split(/[\r\n]/, 1);
  const samples = DELIMITERS.map((delimiter) => ({
    delimiter,
    widths: sampleWidths(body, delimiter),
  }));
  const isEven = (widths: number[]): boolean =>
    widths.every((width) => width > 1 && width === widths[0]);

  const inHeader = samples.filter(({ delimiter }) => header.includes(delimiter));
  if (inHeader.length === 0) {
    const isTitled = samples.some(({ widths }) => widths.length > 2 && isEven(widths.slice(1)));
    if (!isTitled || body.startsWith('"')) return ',';
    const problem =
      'This line has one cell and the rows below have several. If it is a title, remove it.';
    throw invalidInput(text, start, explain(problem, NAME_DELIMITER));
  }

  const even = inHeader.filter(({ widths }) => isEven(widths));
  const width = ({ widths }: (typeof samples)[number]): number => widths[0] ?? 0;
  const [best, next] = (even.length ? even : inHeader).sort((a, b) => width(b) - width(a));
  if (best && next && width(best) === width(next)) {
    const both = [best, next].map(({ delimiter }) => JSON.stringify(delimiter)).join(' or ');
    const problem = `The cells may be separated by ${both}.`;
    throw invalidInput(text, start, explain(problem, NAME_DELIMITER));
  }
  return best?.delimiter ?? ',';
}

interface Preamble {
  /** Where the header starts. */
  readonly start: number;
  readonly separator?: string | undefined;
  /** The header is a `#Fields:` line, as in the logs of IIS and Exchange. */
  readonly isLog?: boolean;
}

/** Skips what comes before the header: blank lines, `#TYPE`, `sep=` and comments. */
function readPreamble(text: string, { onWarning }: CsvReadOptions): Preamble {
  let separator: string | undefined;
  let start = text.length;
  const comments: string[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const declared = /^"?sep=(.)"?[,;\t ]*$/i.exec(line);
    const [fields] = FIELDS.exec(line) ?? [];
    // `#` by itself is a common name for a first column.
    const isComment = /^#(?![,;\t|])/.test(line);
    if (fields) return { start: index + fields.length, separator, isLog: true };
    if (declared) separator = declared[1];
    else if (isComment && !/^#TYPE /i.test(line)) comments.push(line);
    else if (!isComment && /[^\s,;]/.test(line)) {
      start = index;
      break;
    }
  }
  for (const line of comments) {
    onWarning?.({
      code: 'INPUT_SKIPPED',
      message: `The line "${excerpt(line)}" is skipped as a comment. If it is the header, put its first name in quotes.`,
    });
  }
  return { start, separator };
}

function parseRows(text: string, start: number, options: Options): CsvRow[] {
  const body = text.slice(start);
  // csv-parse tells where a row ends in bytes of UTF-8.
  const bytes = new TextEncoder().encode(body);
  const offsetOf = (byte: number): number =>
    start + new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(0, byte)).length;
  const rows: CsvRow[] = [];
  let rowEnd = 0;
  try {
    parse(body, {
      ...options,
      on_record(cells, context) {
        const rowStart = rowEnd;
        rowEnd = context.bytes;
        const isBlank =
          cells.every((cell) => cell === '') &&
          !bytes.subarray(rowStart, rowEnd).includes(QUOTE_BYTE);
        rows.push({ cells, isBlank, place: () => placeOf(text, offsetOf(rowStart)) });
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // A quote inside a bare cell, as in 5" disk, is plain text. Other stray quotes are damage.
    if (error.code === 'INVALID_OPENING_QUOTE')
      return parseRows(text, start, { ...options, relax_quotes: true });
    const reason =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quote in this row is never closed.'
        : explain(
            'In this row, text follows the closing quote of a cell. Write a quote inside a cell twice.',
            NAME_DELIMITER,
          );
    throw invalidInput(text, offsetOf(rowEnd), reason, error);
  }
}

/** The rows of a CSV text from its header on. */
export function readRows(text: string, options: CsvReadOptions): CsvRow[] {
  const { start, separator, isLog } = readPreamble(text, options);
  const head = text.slice(0, start);
  const given = delimiterOf(options) ?? separator;
  const { body, delimiter = detectDelimiter(head + body, start) } = isLog
    ? readLog(text, start, given)
    : { body: text.slice(start), delimiter: given };
  const trimmed = head + withoutPadding(body, delimiter);
  return parseRows(trimmed, start, parserOptions(delimiter));
}
