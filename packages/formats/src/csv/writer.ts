import { stringify } from '#csv-stringify';
import {
  duplicateKeyError,
  pathText,
  stringLeaf,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { foldCase, isAscii } from '@psdata/rules/internal';
import {
  explain,
  invalidOption,
  messageFields,
  newlineText,
  withPlace,
} from '@psdata/text/internal';
import type { RecordWriter } from '../format.js';
import { entriesOf } from '../shared/entries.js';
import { unsupported } from '../shared/errors.js';
import { checkEncodable, describeKind, plainText, plainTreeOf } from '../shared/plain-tree.js';
import { delimiterOf, type CsvWriteOptions } from './options.js';

/** Spreadsheets also run the full-width forms of these signs, and skip white space before them. */
const FORMULA = /^([\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
const SIGNED_NUMBER = /^[+-]\d+([.,]\d+)?(e[+-]?\d+)?$/i;

interface Column {
  readonly index: number;
  readonly name: string;
}

/** As Export-Csv writes it: every cell in quotes, and nothing for null. */
export function csvWriter(options: CsvWriteOptions): Required<RecordWriter> {
  const { escapeFormulas = true, file = '', onWarning } = options;
  const delimiter = delimiterOf(options) ?? (/\.tsv$/i.test(file) ? '\t' : ',');
  if (options.ascii && !isAscii(delimiter))
    throw invalidOption('delimiter', 'ASCII, as the output is to be');
  const style = { delimiter, quoted_string: true, record_delimiter: newlineText(options.newline) };
  const header: string[] = [];
  const columns = new Map<string, Column>();
  let isHeaderWritten = false;
  let firstEscaped = '';
  let escapedCount = 0;

  function cellText(text: string, steps: readonly PathStep[]): string {
    checkEncodable(text, steps, options);
    if (!escapeFormulas || !FORMULA.test(text) || SIGNED_NUMBER.test(text)) return text;
    if (escapedCount++ === 0) firstEscaped = pathText(steps);
    return `'${text}`;
  }

  function addColumn(name: string, steps: readonly PathStep[]): Column {
    if (name === '') throw unsupported('A CSV column needs a name.', steps);
    const column = { index: header.push(cellText(name, steps)) - 1, name };
    columns.set(foldCase(name), column);
    return column;
  }

  function refuseColumn(_: string, steps: readonly PathStep[]): never {
    const reason = 'This column was not there when the header was made. Did the input change?';
    throw unsupported(reason, steps);
  }

  function cellsOf(row: Value, steps: readonly PathStep[], isSurvey: boolean): (string | null)[] {
    if (row.kind !== 'map')
      throw unsupported(`CSV holds a list of maps, and this is ${describeKind(row)}.`, steps);
    const cells: (string | null)[] = [];
    for (const [name, cell] of entriesOf(row)) {
      const place = [...steps, name];
      if (cell.kind !== 'leaf') {
        const reason = explain(`A CSV cell cannot hold ${describeKind(cell)}.`, {
          kind: 'pick-flat-part',
          text: 'Write a flat part of the data, or use another format.',
        });
        throw unsupported(reason, place);
      }
      const column =
        columns.get(foldCase(name)) ?? (isSurvey ? addColumn : refuseColumn)(name, place);
      if (column.index in cells) {
        const error = duplicateKeyError(stringLeaf(column.name), stringLeaf(name));
        throw withPlace(error, { path: pathText(steps) });
      }
      cells[column.index] =
        isSurvey || cell.value === null ? null : cellText(plainText(cell), place);
    }
    return cells;
  }

  return {
    survey: (record, steps) => void cellsOf(record, steps, true),
    write(record, steps) {
      const cells = cellsOf(record, steps, false);
      if (header.length === 0) throw unsupported('CSV cannot hold rows without any columns.', []);
      // Null is written as nothing, and a row of nothing would be taken for a blank one.
      const filler = cells.some((cell) => cell !== null) ? null : '';
      const row = header.map((_, index) => cells[index] ?? filler);
      const rows = isHeaderWritten ? [row] : [header, row];
      isHeaderWritten = true;
      return stringify(rows, style);
    },
    end() {
      if (escapedCount === 0) return '';
      const others = escapedCount > 1 ? ` and ${escapedCount - 1} more` : '';
      const reason = explain(
        `An apostrophe is put before ${firstEscaped}${others}, which a spreadsheet would run as a formula.`,
        { kind: 'keep-formulas', text: 'escapeFormulas: false turns this off.' },
      );
      onWarning?.({ code: 'FORMULA_ESCAPED', ...messageFields(reason) });
      return '';
    },
  };
}

/** A list has a row for each item, and a map is one row. */
export function writeCsv(value: unknown, options: CsvWriteOptions): string {
  const writer = csvWriter(options);
  const root = plainTreeOf(value, options);
  const rows = root.kind === 'list' ? root.items : [root];
  const stepsTo = (index: number): PathStep[] => (root.kind === 'list' ? [index] : []);
  rows.forEach((row, index) => writer.survey(row, stepsTo(index)));
  return rows.map((row, index) => writer.write(row, stepsTo(index))).join('') + writer.end();
}
