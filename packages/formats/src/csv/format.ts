import { list, nodeOf } from '@psdata/model/internal';
import { allRecords } from '@psdata/text/internal';
import type { Format } from '../format.js';
import type { CsvReadOptions, CsvWriteOptions } from './options.js';
import { csvReader } from './reader.js';
import { csvWriter, writeCsv } from './writer.js';

/** What Export-Csv, Excel and a log put above the header. */
const PREAMBLE = /^(#TYPE |"?sep=."?[\r\n]|(#[A-Z][\w-]*:.*\r?\n){0,20}#Fields:)/i;

export const csv: Format<CsvReadOptions, CsvWriteOptions> = {
  title: 'CSV',
  extensions: ['.csv', '.tsv'],
  readOptions: ['delimiter', 'header'],
  writeOptions: ['delimiter', 'escapeFormulas', 'joinLists', 'flatten', 'newline'],
  detect({ text, firstLine, secondLine, startsWithJson }) {
    if (PREAMBLE.test(text)) return 'preamble';
    // A header by itself would hold no data.
    if (secondLine === undefined) return undefined;
    // Export-Csv writes a single column as one quoted text a line.
    if (startsWithJson && firstLine.startsWith('"')) return 'value';
    return /[,;\t]/.test(firstLine) ? 'guess' : undefined;
  },
  read: (text, options) => nodeOf(list(allRecords(text, csvReader(options)))),
  write: writeCsv,
  recordReader: csvReader,
  recordWriter: csvWriter,
};
