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
import { entriesOf } from '../shared/entries.js';
import { unsupported } from '../shared/errors.js';
import { checkEncodable, describeKind, plainText, plainTreeOf } from '../shared/plain-tree.js';
import { delimiterOf, type CsvWriteOptions } from './options.js';

/** Spreadsheets also run the full-width forms of these signs, and skip white space before them. */
const FORMULA = /^([\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
const SIGNED_NUMBER = /^[+-]\d+([.,]\d+)?(e[+-]?\d+)?$/i;

type Cells = (string | null | undefined)[];

/** The header, which is the union of the rows' keys, and then the rows. */
function tabulate(root: Value, cellText: (text: string, steps: PathStep[]) => string): Cells[] {
  const header: string[] = [];
  const columns = new Map<string, { index: number; name: string }>();

  function cellsOf(row: Value, steps: PathStep[]): Cells {
    if (row.kind !== 'map') {
      throw unsupported(`CSV holds a list of maps, and this is ${describeKind(row)}.`, steps);
    }
    const cells: Cells = [];
    for (const [name, cell] of entriesOf(row)) {
      const place = [...steps, name];
      if (cell.kind !== 'leaf') {
        const reason = explain(`A CSV cell cannot hold ${describeKind(cell)}.`, {
          kind: 'pick-flat-part',
          text: 'Write a flat part of the data, or use another format.',
        });
        throw unsupported(reason, place);
      }
      if (name === '') throw unsupported('A CSV column needs a name.', place);
      const column = columns.get(foldCase(name)) ?? {
        index: header.push(cellText(name, place)) - 1,
        name,
      };
      columns.set(foldCase(name), column);
      if (column.index in cells) {
        const error = duplicateKeyError(stringLeaf(column.name), stringLeaf(name));
        throw withPlace(error, { path: pathText(steps) });
      }
      cells[column.index] = cell.value === null ? null : cellText(plainText(cell), place);
    }
    return cells;
  }

  const rows =
    root.kind === 'list'
      ? root.items.map((row, index) => cellsOf(row, [index]))
      : [cellsOf(root, [])];
  if (rows.length === 0) return [];
  if (header.length === 0) throw unsupported('CSV cannot hold rows without any columns.', []);
  // Null is written as nothing, and a row of nothing would be taken for a blank one.
  const padded = (cells: Cells): Cells => {
    const filler = cells.some((cell) => typeof cell === 'string') ? null : '';
    return header.map((_, index) => cells[index] ?? filler);
  };
  return [header, ...rows.map(padded)];
}

/** As Export-Csv writes it: every cell in quotes, and nothing for null. */
export function writeCsv(value: unknown, options: CsvWriteOptions): string {
  const { escapeFormulas = true, file = '', onWarning } = options;
  const delimiter = delimiterOf(options) ?? (/\.tsv$/i.test(file) ? '\t' : ',');
  if (options.ascii && !isAscii(delimiter))
    throw invalidOption('delimiter', 'ASCII, as the output is to be');
  const newline = newlineText(options.newline);
  const escaped: string[] = [];
  const table = tabulate(plainTreeOf(value, options), (text, steps) => {
    checkEncodable(text, steps, options);
    if (!escapeFormulas || !FORMULA.test(text) || SIGNED_NUMBER.test(text)) return text;
    escaped.push(pathText(steps));
    return `'${text}`;
  });
  const [first] = escaped;
  if (first !== undefined) {
    const others = escaped.length > 1 ? ` and ${escaped.length - 1} more` : '';
    const reason = explain(
      `An apostrophe is put before ${first}${others}, which a spreadsheet would run as a formula.`,
      { kind: 'keep-formulas', text: 'escapeFormulas: false turns this off.' },
    );
    onWarning?.({ code: 'FORMULA_ESCAPED', ...messageFields(reason) });
  }
  return stringify(table, { delimiter, quoted_string: true, record_delimiter: newline });
}
