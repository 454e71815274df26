import { list, map, NULL_LEAF, showKey, stringLeaf, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT, foldCase } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import type { CsvReadOptions } from './options.js';
import { readRows, type CsvRow } from './rows.js';

/** A column without a name is called H1, H2 and so on, as in Import-Csv. An empty last one goes. */
function columnNames(
  header: CsvRow,
  rows: readonly CsvRow[],
  { onWarning }: CsvReadOptions,
): string[] {
  const names = [...header.cells];
  while (names.at(-1) === '' && !rows.some(({ cells }) => cells[names.length - 1])) names.pop();
  let unnamed = 0;
  const filled = names.map((name) => name || `H${++unnamed}`);
  if (unnamed)
    onWarning?.({
      code: 'AMBIGUOUS_INPUT',
      message:
        'Columns that have no name in the header are called H1, H2 and so on. If the first line is a title, remove it.',
    });
  return filled;
}

function checkDistinct(names: readonly string[], header: CsvRow): void {
  const columns = new Map<string, number>();
  names.forEach((name, index) => {
    const earlier = columns.get(foldCase(name));
    if (earlier !== undefined) {
      const reason = `Columns ${earlier + 1} and ${index + 1} are both named ${showKey(stringLeaf(name))}. Rename one.`;
      throw new PSDataError('DUPLICATE_KEY', reason, header.place());
    }
    columns.set(foldCase(name), index);
  });
}

/** A list with an object for each row. A cell is a string, or null if the row ends before it. */
export function readCsv(text: string, options: CsvReadOptions): Value {
  const [header, ...allRows] = readRows(text, options);
  if (!header) return list([]);
  const rows = allRows.filter(({ isBlank }) => !isBlank);
  const names = columnNames(header, rows, options);
  checkDistinct(names, header);

  if (rows.length === 0)
    options.onWarning?.({
      code: 'EMPTY_INPUT',
      message: 'There are no rows: the only line is taken for the header.',
    });
  const emptyRows = allRows.filter(({ isBlank, cells }) => isBlank && cells.length > 1).length;
  if (emptyRows)
    options.onWarning?.({
      code: 'INPUT_SKIPPED',
      message: `Rows with nothing but delimiters are skipped: ${emptyRows}.`,
    });

  const keys = names.map(stringLeaf);
  return list(
    rows.map(({ cells, place }) => {
      if (cells.slice(names.length).some((cell) => cell !== '')) {
        const reason = `This row has ${cells.length} cells and the header has ${names.length}. Put a cell that holds the delimiter in quotes, or remove any title above the header.`;
        throw new PSDataError('INVALID_INPUT', reason, place());
      }
      const values = names.map((_, index) =>
        index < cells.length ? stringLeaf(cells[index] as string) : NULL_LEAF,
      );
      return map(keys, values, CUSTOM_OBJECT);
    }),
  );
}
