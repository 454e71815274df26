// The display that PowerShell gives to a hashtable, an object and a list of objects.
import { foldCase } from '@psdata/rules/internal';
import { Cells, collectionOf, isNumberOrBoolean, type Seen } from './cells.js';
import { fit, shareWidth, widthOf } from './columns.js';
import type { InspectSettings } from './options.js';
import { marker } from './text.js';
import type { ShownCollection } from './views.js';

interface Column {
  readonly heading: string;
  /** By row. A row that lacks the key leaves a hole. */
  readonly cells: (string | undefined)[];
  alignsRight?: boolean | undefined;
  readonly leastWidth?: number;
}

/** PowerShell's width for the names of a hashtable. */
const NAME_WIDTH = 30;
/** With more properties than this, PowerShell shows an object as a list. */
const MOST_PROPERTIES = 4;

export class TablePrinter {
  readonly #settings: InspectSettings;
  readonly #cells: Cells;
  readonly #lines: string[] = [];
  /** Of the cells that were gathered, and of the lines. Each is bounded by `maxLength`. */
  #gathered = 0;
  #length = 0;

  constructor(settings: InspectSettings) {
    this.#settings = settings;
    this.#cells = new Cells(settings);
  }

  print(value: unknown): string {
    const root = this.#cells.see(() => value);
    const view = collectionOf(root);
    if (!view?.size || this.#settings.depth === 0) this.#addLine(this.#cells.text(root));
    else if (!view.keyAt) this.#list(root, view);
    else if (view.isObject && view.size <= MOST_PROPERTIES) this.#records([root], 1);
    else this.#entries(root, view);
    return this.#lines.join('\n');
  }

  /** The indexes of the members that are shown. */
  *#indexes(size: number): Generator<number> {
    const { maxMembers, maxLength } = this.#settings;
    for (let index = 0; index < Math.min(size, maxMembers); index++) {
      if (index > 0 && this.#gathered >= maxLength) return;
      yield index;
    }
  }

  #gather(text: string): string {
    this.#gathered += text.length + 1;
    return text;
  }

  #addLine(text: string, isHeading = false): void {
    const { width, colors } = this.#settings;
    const line = (widthOf(text) > width ? fit(text, width) : text).trimEnd();
    this.#length += line.length + 1;
    this.#lines.push(isHeading && colors ? `\x1b[32m${line}\x1b[39m` : line);
  }

  /** Adds the first `count` of `size` rows, and counts the rest. */
  #addRows(count: number, size: number, lineAt: (row: number) => string): void {
    let row = 0;
    while (row < count && this.#length < this.#settings.maxLength) this.#addLine(lineAt(row++));
    if (row < size) this.#addLine(marker(`${size - row} more`));
  }

  #addTable(columns: readonly Column[], count: number, size: number): number {
    const wanted = columns.map(({ heading, cells, leastWidth = 1 }) =>
      cells.reduce(
        (widest, cell = '') => Math.max(widest, widthOf(cell)),
        Math.max(widthOf(heading), leastWidth),
      ),
    );
    const widths = shareWidth(wanted, this.#settings.width);
    const line = (textOf: (column: Column, width: number) => string): string =>
      widths
        .map((width, index) => {
          const column = columns[index] as Column;
          return fit(textOf(column, width), width, column.alignsRight);
        })
        .join(' ');
    const rule = ({ heading }: Column, width: number): string =>
      '-'.repeat(Math.min(widthOf(heading), width));
    for (const text of [line(({ heading }) => heading), line(rule)]) this.#addLine(text, true);
    this.#addRows(count, size, (row) => line(({ cells }) => cells[row] ?? ''));
    return widths.length;
  }

  #entries(root: Seen, { size, keyAt, memberAt, isObject }: ShownCollection): void {
    const cells = this.#cells;
    const names: string[] = [];
    const values: string[] = [];
    for (const index of this.#indexes(size)) {
      names.push(this.#gather(cells.name(cells.see(() => keyAt?.(index), root))));
      values.push(this.#gather(cells.text(cells.see(() => memberAt(index), root))));
    }
    const half = Math.floor(this.#settings.width / 2);
    if (isObject) {
      const widest = names.reduce((width, name) => Math.max(width, widthOf(name)), 1);
      const label = (row: number): string => fit(names[row] ?? '', Math.min(widest, half));
      this.#addRows(names.length, size, (row) => `${label(row)} : ${values[row] ?? ''}`);
      return;
    }
    // Padding must not take the room of a value.
    const leastWidth = half < NAME_WIDTH ? 1 : NAME_WIDTH;
    const columns = [
      { heading: 'Name', cells: names, leastWidth },
      { heading: 'Value', cells: values },
    ];
    this.#addTable(columns, names.length, size);
  }

  #list(root: Seen, { size, memberAt }: ShownCollection): void {
    const items = [...this.#indexes(size)].map((at) => this.#cells.see(() => memberAt(at), root));
    const maps = items.map(collectionOf).filter((view) => view?.keyAt);
    const isRecords = maps.length === items.length && maps.some((view) => view?.size);
    if (isRecords && this.#settings.depth > 1) this.#records(items, size);
    else this.#addRows(items.length, size, (row) => this.#cells.text(items[row] as Seen));
  }

  /** A row for each map, and a column for each key that any of them has. */
  #records(records: readonly Seen[], size: number): void {
    const cells = this.#cells;
    const byName = new Map<string, Column>();
    /** Keys past the limits are not looked at, so only the most that one row has are known. */
    let mostKeys = 0;
    let count = 0;
    for (const row of this.#indexes(records.length)) {
      const record = records[row] as Seen;
      const { size: keyCount, keyAt, memberAt } = collectionOf(record) as ShownCollection;
      const room = Math.min(keyCount, this.#settings.maxMembers, this.#settings.width);
      mostKeys = Math.max(mostKeys, keyCount);
      for (let index = 0; index < room; index++) {
        const heading = cells.name(cells.see(() => keyAt?.(index), record));
        let name = foldCase(heading);
        // Only JSON and the like can have two keys that differ by case.
        while (byName.get(name)?.cells[row] !== undefined) name += '\0';
        const column = byName.get(name) ?? { heading, cells: [] };
        byName.set(name, column);
        const member = cells.see(() => memberAt(index), record);
        const text = this.#gather(cells.text(member));
        column.cells[row] = text;
        if (text !== '') column.alignsRight ??= isNumberOrBoolean(member);
      }
      count++;
    }
    const hidden =
      Math.max(byName.size, mostKeys) - this.#addTable([...byName.values()], count, size);
    if (hidden > 0) this.#addLine(marker(`${hidden} more ${hidden > 1 ? 'columns' : 'column'}`));
  }
}
