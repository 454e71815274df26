import { list, nodeOf, type Value } from '@psdata/model/internal';
import { allRecords, newlineText, type RecordReader } from '@psdata/text/internal';
import type { Format, RecordWriter } from '../format.js';
import { readJson, type JsonReadOptions } from '../json/reader.js';
import { writeJson } from '../json/writer.js';
import type { LineWriteOptions } from '../options.js';
import { plainTreeOf } from '../shared/plain-tree.js';

/** Files that were joined have a BOM at the start of a line. */
const LINE = /[^\r\n\ufeff][^\r\n]*/g;

function recordReader(options: JsonReadOptions): RecordReader<Value> {
  return ({ text, isEnd }, emit) => {
    for (const { 0: line, index } of text.matchAll(LINE)) {
      const end = index + line.length;
      if (end === text.length && !isEnd) return index;
      const item = readJson(text, index, end, options);
      if (item) emit(item);
    }
    return text.length;
  };
}

function recordWriter(options: LineWriteOptions): RecordWriter {
  const newline = newlineText(options.newline);
  const compact = { expandDepth: -1, ascii: options.ascii };
  return { write: (record, steps) => writeJson(record, compact, steps) + newline, end: () => '' };
}

/** A list, with a line for each item. Any other value is written as one line. */
export const jsonl: Format<JsonReadOptions, LineWriteOptions> = {
  title: 'JSON Lines',
  extensions: ['.jsonl', '.ndjson'],
  readOptions: ['windowsDates'],
  writeOptions: ['newline'],
  // Lines of nothing but quoted text are more often one column of CSV.
  detect: ({ firstLine, secondLine, startsWithJson }) =>
    startsWithJson && secondLine && !firstLine.startsWith('"') ? 'value' : undefined,
  read: (text, options) => nodeOf(list(allRecords(text, recordReader(options)))),
  write(value, options) {
    const writer = recordWriter(options);
    const root = plainTreeOf(value, options);
    if (root.kind !== 'list') return writer.write(root, []);
    return root.items.map((item, index) => writer.write(item, [index])).join('');
  },
  recordReader,
  recordWriter,
};
