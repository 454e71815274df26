import { stringify } from '#csv-stringify';
import { pathText, type PathStep } from '@psdata/model/internal';
import { isAscii } from '@psdata/rules/internal';
import { explain, invalidOption, messageFields, newlineText } from '@psdata/text/internal';
import type { RecordWriter } from '../format.js';
import { unsupported } from '../shared/errors.js';
import { checkEncodable, plainText, plainTreeOf } from '../shared/plain-tree.js';
import { Columns, type Content } from './columns.js';
import { delimiterOf, separatorOf, type CsvWriteOptions } from './options.js';

/** Spreadsheets also run the full-width forms of these signs, and skip white space before them. */
const FORMULA = /^([\t\r]|\s*[=+\-@\uff1d\uff0b\uff0d\uff20])/;
const SIGNED_NUMBER = /^[+-]\d+([.,]\d+)?(e[+-]?\d+)?$/i;

/** The cells that one warning is about. Only the first is kept, as there may be millions. */
class Tally {
  count = 0;
  #first = '';

  add(steps: readonly PathStep[]): void {
    if (this.count++ === 0) this.#first = pathText(steps);
  }

  get places(): string {
    return this.count > 1 ? `${this.#first} and ${this.count - 1} more` : this.#first;
  }
}

/** As Export-Csv writes it: every cell in quotes, and nothing for null. */
export function csvWriter(options: CsvWriteOptions): Required<RecordWriter> {
  const { escapeFormulas = true, flatten = false, file = '', onWarning } = options;
  const delimiter = delimiterOf(options) ?? (/\.tsv$/i.test(file) ? '\t' : ',');
  if (options.ascii && !isAscii(delimiter))
    throw invalidOption('delimiter', 'ASCII, as the output is to be');
  const separator = separatorOf(options);
  const style = { delimiter, quoted_string: true, record_delimiter: newlineText(options.newline) };
  const columns = new Columns({ flattens: flatten, joins: separator !== undefined });
  const [escaped, ambiguous] = [new Tally(), new Tally()];
  let header: string[] | undefined;

  function cellText(text: string, steps: readonly PathStep[]): string {
    checkEncodable(text, steps, options);
    if (!escapeFormulas || !FORMULA.test(text) || SIGNED_NUMBER.test(text)) return text;
    escaped.add(steps);
    return `'${text}`;
  }

  function contentText(content: Content, steps: readonly PathStep[]): string {
    if ('kind' in content) return plainText(content);
    const items = content.map((item) => (item.value === null ? '' : plainText(item)));
    const text = items.join(separator);
    const parts = text.split(separator as string);
    if (items.some((item, index) => item !== parts[index])) ambiguous.add(steps);
    return text;
  }

  return {
    survey: (record, steps) => columns.add(record, steps),
    write(record, steps) {
      const rows: (string | null)[][] = header ? [] : [(header = columns.header(cellText))];
      const cells = header.map((): string | null => null);
      columns.fill(record, steps, (column, content, place) => {
        cells[column] = cellText(contentText(content, place), place);
      });
      if (cells.length === 0) throw unsupported('CSV cannot hold rows without any columns.', []);
      // Null is written as nothing, and a row of nothing would be taken for a blank one.
      rows.push(cells.some((cell) => cell !== null) ? cells : cells.fill(''));
      return stringify(rows, style);
    },
    end() {
      if (escaped.count) {
        const reason = explain(
          `An apostrophe is put before ${escaped.places}, which a spreadsheet would run as a formula.`,
          { kind: 'keep-formulas', text: 'escapeFormulas: false turns this off.' },
        );
        onWarning?.({ code: 'FORMULA_ESCAPED', ...messageFields(reason) });
      }
      if (ambiguous.count)
        onWarning?.({
          code: 'AMBIGUOUS_OUTPUT',
          message: `In ${ambiguous.places}, an item holds the separator ${JSON.stringify(separator)}, so the cell does not show where the items end. Join them with another.`,
        });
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
