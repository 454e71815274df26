import { nodeOf } from '@psdata/model/internal';
import type { Format } from '../format.js';
import type { CsvReadOptions, CsvWriteOptions } from './options.js';
import { readCsv } from './reader.js';
import { writeCsv } from './writer.js';

/** What Export-Csv, Excel and a log put above the header. */
const PREAMBLE = /^(#TYPE |"?sep=."?[\r\n]|(#[A-Z][\w-]*:.*\r?\n){0,20}#Fields:)/i;

export const csv: Format<CsvReadOptions, CsvWriteOptions> = {
  title: 'CSV',
  extensions: ['.csv', '.tsv'],
  readOptions: ['delimiter'],
  writeOptions: ['delimiter', 'escapeFormulas', 'newline'],
  detect({ text, firstLine, secondLine, startsWithJson }) {
    if (PREAMBLE.test(text)) return 'preamble';
    // A header by itself would hold no data.
    if (secondLine === undefined) return undefined;
    // Export-Csv writes a single column as one quoted text a line.
    if (startsWithJson && firstLine.startsWith('"')) return 'value';
    return /[,;\t]/.test(firstLine) ? 'guess' : undefined;
  },
  read: (text, options) => nodeOf(readCsv(text, options)),
  write: writeCsv,
};
