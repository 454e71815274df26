import { excerpt, placeOf, type ErrorPlace } from '@psdata/text/internal';
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { FIELDS, readLog } from './csv-log.js';
import { DELIMITERS, invalidCsv, QUOTED_CELL } from './csv-syntax.js';
import type { FormatOptions } from './format.js';

const SAMPLE_ROWS = 20;
const SAMPLE_LENGTH = 200_000;

export interface Row {
  readonly cells: string[];
  /** Has neither text nor quotes. */
  readonly isBlank: boolean;
  /** Worked out only for a message. */
  readonly place: () => ErrorPlace;
}

function parserOptions(delimiter: string): Options {
  return { delimiter, relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };
}

/**
 * Drops spaces and tabs before a cell and after a closing quote, as Import-Csv does. The library's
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
    const reason =
      'This line has one cell and the rows below have several. If it is a title, remove it; if it is the header, give --delimiter.';
    throw invalidCsv(text, start, reason);
  }

  const even = inHeader.filter(({ widths }) => isEven(widths));
  const width = ({ widths }: (typeof samples)[number]): number => widths[0] ?? 0;
  const [best, next] = (even.length ? even : inHeader).sort((a, b) => width(b) - width(a));
  if (best && next && width(best) === width(next)) {
    const both = [best, next].map(({ delimiter }) => JSON.stringify(delimiter)).join(' or ');
    throw invalidCsv(
      text,
      start,
      `The cells may be separated by ${both}. Say which with --delimiter.`,
    );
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
function readPreamble(text: string, { onWarning }: FormatOptions): Preamble {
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
    onWarning({
      message: `The line "${excerpt(line)}" is skipped as a comment. If it is the header, put its first name in quotes.`,
    });
  }
  return { start, separator };
}

function parseRows(text: string, start: number, options: Options): Row[] {
  const bytes = Buffer.from(text.slice(start));
  const offsetOf = (byte: number): number => start + bytes.toString('utf8', 0, byte).length;
  const rows: Row[] = [];
  let rowEnd = 0;
  try {
    parse(bytes, {
      ...options,
      on_record(cells, context) {
        const rowStart = rowEnd;
        rowEnd = context.bytes;
        const isBlank =
          cells.every((cell) => cell === '') && !bytes.subarray(rowStart, rowEnd).includes('"');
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
        : 'In this row, text follows the closing quote of a cell. Write a quote inside a cell twice, or give the right --delimiter.';
    throw invalidCsv(text, offsetOf(rowEnd), reason);
  }
}

/** The rows of a CSV text from its header on. */
export function readRows(text: string, options: FormatOptions): Row[] {
  const { start, separator, isLog } = readPreamble(text, options);
  const head = text.slice(0, start);
  const given = options.delimiter ?? separator;
  const { body, delimiter = detectDelimiter(head + body, start) } = isLog
    ? readLog(text, start, given)
    : { body: text.slice(start), delimiter: given };
  const trimmed = head + withoutPadding(body, delimiter);
  return parseRows(trimmed, start, parserOptions(delimiter));
}
