// What the start of a text tells: where its rows start, and what divides their cells.
import { excerpt, explain, type TextWindow } from '@psdata/text/internal';
import { invalidInput } from '../shared/errors.js';
import { rowWidths } from './cells.js';
import { FIELDS, hasSpacedNames, isDirective } from './log.js';
import { delimiterOf, headerOf, type CsvReadOptions } from './options.js';
import { RowScanner } from './rows.js';
import { DELIMITERS, NAME_DELIMITER } from './syntax.js';

const SAMPLE_ROWS = 20;
const SAMPLE_LENGTH = 200_000;

interface Preamble {
  /** Where the header starts, or else the first row. */
  readonly start: number;
  readonly separator: string | undefined;
  readonly comments: readonly string[];
  /** The names on the `#Fields:` line that is the header of a log, such as one of IIS. */
  readonly fields?: string | undefined;
}

export interface Opening extends Pick<Preamble, 'start' | 'fields'> {
  readonly delimiter: string;
  /** Whether spaces divide the names of the header, whatever divides the cells. */
  readonly isSpaced: boolean;
  /** The names that the caller gives the columns. */
  readonly names: readonly string[] | undefined;
}

/** Skips what comes before the header: blank lines, `#TYPE`, `sep=` and comments. */
function readPreamble(text: string, hasHeader: boolean): Preamble {
  const content = hasHeader ? /[^\s,;]/ : /\S/;
  let separator: string | undefined;
  const comments: string[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const declared = /^"?sep=(.)"?[,;\t ]*$/i.exec(line);
    const [label] = FIELDS.exec(line) ?? [];
    // `#` by itself is a common name for a first column.
    const isComment = /^#(?![,;\t|])/.test(line);
    if (label) {
      const fields = line.slice(label.length).trimEnd();
      return { start: index + label.length, separator, comments: [], fields };
    }
    if (declared) separator = declared[1];
    else if (isComment && !/^#TYPE /i.test(line)) comments.push(line);
    else if (!isComment && content.test(line)) return { start: index, separator, comments };
  }
  return { start: text.length, separator, comments };
}

/** The first rows, or undefined if they have not all arrived. They do not depend on what follows. */
function sampleRows(window: TextWindow, preamble: Preamble, given = ''): string[] | undefined {
  const text = window.text.slice(preamble.start, preamble.start + SAMPLE_LENGTH);
  const isCut = window.text.length > preamble.start + SAMPLE_LENGTH;
  const isLog = preamble.fields !== undefined;
  const delimiters = given || DELIMITERS.join('') + (isLog ? ' ' : '');
  const scanner = new RowScanner({ text, isEnd: window.isEnd && !isCut }, 0, delimiters, isLog);
  const rows: string[] = [];
  for (let row; rows.length < SAMPLE_ROWS && (row = scanner.next());)
    if (!isLog || !isDirective(row.text)) rows.push(row.text);
  if (isCut) return rows.length ? rows : [text];
  return window.isEnd || rows.length === SAMPLE_ROWS ? rows : undefined;
}

/** A delimiter that may be the right one. The higher its score, the better it fits. */
interface Candidate {
  readonly delimiter: string;
  readonly score: number;
}

/** Without a header, the best delimiter gives the most rows a cell for each name. */
function candidatesForNames(body: string, { length }: readonly string[]): Candidate[] {
  if (length === 1) return [];
  return DELIMITERS.map((delimiter) => {
    const divided = rowWidths(body, delimiter, SAMPLE_ROWS).filter((width) => width > 1);
    const fitting = divided.filter((width) => width === length);
    return { delimiter, score: fitting.length * SAMPLE_ROWS + divided.length };
  }).filter(({ score }) => score > 0);
}

/** The best delimiter gives the header the most cells, and if possible every row as many. */
function candidatesForHeader(body: string, text: string, start: number): Candidate[] {
  const [header = ''] = body.replace(/"[^"]*"/g, '""').split(/[\r\n]/, 1);
  const samples = DELIMITERS.map((delimiter) => {
    const widths = rowWidths(body, delimiter, SAMPLE_ROWS);
    return { delimiter, widths, score: widths[0] ?? 0 };
  });
  const isEven = (widths: number[]): boolean =>
    widths.every((width) => width > 1 && width === widths[0]);

  const inHeader = samples.filter(({ delimiter }) => header.includes(delimiter));
  if (inHeader.length === 0) {
    const isTitled = samples.some(({ widths }) => widths.length > 2 && isEven(widths.slice(1)));
    if (!isTitled || body.startsWith('"')) return [];
    const problem =
      'This line has one cell and the rows below have several. If it is a title, remove it.';
    throw invalidInput(text, start, explain(problem, NAME_DELIMITER));
  }

  const even = inHeader.filter(({ widths }) => isEven(widths));
  return even.length ? even : inHeader;
}

function detectDelimiter(
  rows: readonly string[],
  names: readonly string[] | undefined,
  text: string,
  start: number,
): string {
  const body = rows.join('\n');
  const candidates = names
    ? candidatesForNames(body, names)
    : candidatesForHeader(body, text, start);
  const [best, next] = candidates.sort((a, b) => b.score - a.score);
  if (best && best.score === next?.score) {
    const both = [best, next].map(({ delimiter }) => JSON.stringify(delimiter)).join(' or ');
    const problem = `The cells may be separated by ${both}.`;
    throw invalidInput(text, start, explain(problem, NAME_DELIMITER));
  }
  return best?.delimiter ?? ',';
}

/** Undefined until enough of the text has arrived. The window starts where the text does. */
export function readOpening(window: TextWindow, options: CsvReadOptions): Opening | undefined {
  const names = headerOf(options);
  const preamble = readPreamble(window.text, !names);
  const { start, fields } = preamble;
  const given = delimiterOf(options) ?? preamble.separator;
  const rows = sampleRows(window, preamble, given);
  if (!rows) return undefined;

  for (const line of preamble.comments) {
    options.onWarning?.({
      code: 'INPUT_SKIPPED',
      message: `The line "${excerpt(line)}" is skipped as a comment. If it is ${names ? 'a row, put its first cell' : 'the header, put its first name'} in quotes.`,
    });
  }
  const isSpaced = fields !== undefined && hasSpacedNames(fields, given);
  const inSpacedLog = rows[1]?.includes('\t') ? '\t' : ' ';
  const delimiter =
    given ?? (isSpaced ? inSpacedLog : detectDelimiter(rows, names, window.text, start));
  return { start, fields, delimiter, isSpaced, names };
}
