import {
  duplicateKeyError,
  pathText,
  stringLeaf,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { withPlace } from '@psdata/text/internal';
import { stringify } from 'csv-stringify/sync';
import type { FormatOptions } from './format.js';
import { entriesOf } from './shared/entries.js';
import {
  checkEncodable,
  checkPlainTree,
  describeKind,
  plainText,
  unsupported,
} from './shared/plain-tree.js';

export { read } from './csv-reader.js';

/** Spreadsheets also run the full-width forms of these signs, and skip white space before them. */
const FORMULA = /^([\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
const SIGNED_NUMBER = /^[+-]\d+([.,]\d+)?(e[+-]?\d+)?$/i;

type Cells = (string | null | undefined)[];

/** The header, which is the union of the rows' keys, and then the rows. */
function tabulate(root: Value, spell: (text: string, steps: PathStep[]) => string): Cells[] {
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
        throw unsupported(
          `A CSV cell cannot hold ${describeKind(cell)}. Pick a flat part with psdata get, or use another format.`,
          place,
        );
      }
      if (name === '') throw unsupported('A CSV column needs a name.', place);
      const column = columns.get(foldCase(name)) ?? {
        index: header.push(spell(name, place)) - 1,
        name,
      };
      columns.set(foldCase(name), column);
      if (column.index in cells) {
        const error = duplicateKeyError(stringLeaf(column.name), stringLeaf(name));
        throw withPlace(error, { path: pathText(steps) });
      }
      cells[column.index] = cell.value === null ? null : spell(plainText(cell), place);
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
export function write(value: Value, options: FormatOptions): string {
  const { escapeFormulas = true, newline = '\n', path = '', onWarning } = options;
  checkPlainTree(value, options);
  const escaped: string[] = [];
  const table = tabulate(value, (text, steps) => {
    checkEncodable(text, steps);
    if (!escapeFormulas || !FORMULA.test(text) || SIGNED_NUMBER.test(text)) return text;
    escaped.push(pathText(steps));
    return `'${text}`;
  });
  const [first] = escaped;
  if (first !== undefined) {
    const others = escaped.length > 1 ? ` and ${escaped.length - 1} more` : '';
    onWarning({
      message: `An apostrophe is put before ${first}${others}, which a spreadsheet would run as a formula. --no-escape-formulas turns this off.`,
    });
  }
  const delimiter = options.delimiter ?? (/\.tsv$/i.test(path) ? '\t' : ',');
  return stringify(table, { delimiter, quoted_string: true, record_delimiter: newline });
}
