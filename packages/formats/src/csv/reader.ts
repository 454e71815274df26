import {
  map,
  NULL_LEAF,
  showKey,
  stringLeaf,
  type LeafValue,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT, foldCase } from '@psdata/rules/internal';
import { errorAt, type PSDataError } from '@psdata/text';
import type { RecordReader, TextWindow } from '@psdata/text/internal';
import { invalidInput } from '../shared/errors.js';
import { cellSplitter, type SplitRows } from './cells.js';
import { changesColumns, isDirective } from './log.js';
import { readOpening, type Opening } from './opening.js';
import type { CsvReadOptions } from './options.js';
import { RowScanner } from './rows.js';
import type { RowText } from './syntax.js';

/** The sound rows of a window, and the error that comes after them. */
interface Batch {
  readonly rows: readonly RowText[];
  readonly cells: readonly string[][];
  readonly error?: PSDataError | undefined;
}

/** The number of cells up to the last that has text. */
function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (cells[width - 1] === '') width--;
  return width;
}

/** Reads the header and the rows, once it is known how they are written. */
class TableReader {
  readonly #opening: Opening;
  readonly #onWarning: CsvReadOptions['onWarning'];
  readonly #split: (rows: readonly string[]) => SplitRows;
  #header: readonly string[] | undefined;
  #keys: readonly LeafValue[] = [];
  #hasRows = false;
  #emptyRows = 0;

  constructor(opening: Opening, { onWarning }: CsvReadOptions) {
    this.#opening = opening;
    this.#onWarning = onWarning;
    this.#split = cellSplitter(opening.delimiter);
  }

  read(window: TextWindow, emit: (record: Value) => void): number {
    const { text } = window;
    const { start, delimiter, fields } = this.#opening;
    const isFirst = !this.#header;
    const scanner = new RowScanner(window, isFirst ? start : 0, delimiter, fields !== undefined);
    const header = (this.#header ??= this.#readHeader(text, scanner));
    if (!header) return window.isEnd ? text.length : 0;

    const { rows, cells, error } = this.#readBatch(text, scanner);
    // Unnamed columns at the end are left out for as long as they are empty.
    let width = Math.max(this.#keys.length, filledWidth(header));
    let cause = start;
    for (let index = 0; index < cells.length && width < header.length; index++) {
      const filled = filledWidth((cells[index] as string[]).slice(0, header.length));
      if (filled > width && !isFirst) cause = (rows[index] as RowText).start;
      width = Math.max(width, filled);
    }
    if (width > this.#keys.length) this.#nameColumns(header, width, text, cause);

    cells.forEach((row, index) => {
      const record = this.#recordOf(row, rows[index] as RowText, text);
      if (record) emit(record);
    });
    if (error) throw error;
    if (window.isEnd) this.#warnAtEnd();
    return scanner.offset;
  }

  #readHeader(text: string, scanner: RowScanner): readonly string[] | undefined {
    const { isSpaced, delimiter, names, fields } = this.#opening;
    if (names && fields === undefined) return names;
    const row = scanner.next();
    if (!row) return undefined;
    const { cells, fault } = this.#split([
      isSpaced ? row.text.trimEnd().replaceAll(' ', () => delimiter) : row.text,
    ]);
    if (fault) throw invalidInput(text, row.start, fault.reason, fault.cause);
    return names ?? cells[0];
  }

  #readBatch(text: string, scanner: RowScanner): Batch {
    const { fields } = this.#opening;
    const rows: RowText[] = [];
    let error: PSDataError | undefined;
    for (let row; !error && (row = scanner.next());) {
      if (fields === undefined || !isDirective(row.text)) rows.push(row);
      else if (changesColumns(row.text, fields)) {
        const reason = 'The log has other columns from here on. Split the file at this line.';
        error = invalidInput(text, row.start, reason);
      }
    }
    const { cells, fault } = this.#split(rows.map((row) => row.text));
    if (fault)
      error = invalidInput(text, (rows[cells.length] as RowText).start, fault.reason, fault.cause);
    return { rows, cells, error };
  }

  /** A column without a name is called H1, H2 and so on, as in Import-Csv. */
  #nameColumns(header: readonly string[], width: number, text: string, offset: number): void {
    let unnamed = 0;
    const names = header.slice(0, width).map((name) => name || `H${++unnamed}`);
    if (unnamed && header.indexOf('') >= this.#keys.length)
      this.#onWarning?.({
        code: 'AMBIGUOUS_INPUT',
        message:
          'Columns that have no name in the header are called H1, H2 and so on. If the first line is a title, remove it.',
      });
    const columns = new Map<string, number>();
    names.forEach((name, index) => {
      const earlier = columns.get(foldCase(name));
      if (earlier !== undefined) {
        const reason = `Columns ${earlier + 1} and ${index + 1} are both named ${showKey(stringLeaf(name))}. Rename one.`;
        throw errorAt(text, offset, 'DUPLICATE_KEY', reason);
      }
      columns.set(foldCase(name), index);
    });
    this.#keys = names.map(stringLeaf);
  }

  /** Undefined for a row that has neither text nor quotes. */
  #recordOf(cells: readonly string[], row: RowText, text: string): Value | undefined {
    const keys = this.#keys;
    const width = filledWidth(cells);
    if (width === 0 && !row.text.includes('"')) {
      if (cells.length > 1) this.#emptyRows++;
      return undefined;
    }
    if (width > keys.length) {
      const remedy = this.#opening.names
        ? 'name every column'
        : 'remove any title above the header';
      const reason = `This row has ${cells.length} cells and the header has ${keys.length}. Put a cell that holds the delimiter in quotes, or ${remedy}.`;
      throw invalidInput(text, row.start, reason);
    }
    this.#hasRows = true;
    const values = keys.map((_, index) =>
      index < cells.length ? stringLeaf(cells[index] as string) : NULL_LEAF,
    );
    return map(keys, values, CUSTOM_OBJECT);
  }

  #warnAtEnd(): void {
    if (!this.#hasRows && !this.#opening.names)
      this.#onWarning?.({
        code: 'EMPTY_INPUT',
        message: 'There are no rows: the only line is taken for the header.',
      });
    if (this.#emptyRows)
      this.#onWarning?.({
        code: 'INPUT_SKIPPED',
        message: `Rows with nothing but delimiters are skipped: ${this.#emptyRows}.`,
      });
  }
}

/** Gives an object for each row. A cell is a string, or null if the row ends before it. */
export function csvReader(options: CsvReadOptions): RecordReader<Value> {
  let table: TableReader | undefined;
  return (window, emit) => {
    if (!table) {
      const opening = readOpening(window, options);
      if (!opening) return 0;
      table = new TableReader(opening, options);
    }
    return table.read(window, emit);
  };
}
