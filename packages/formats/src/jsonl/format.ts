import { list, nodeOf, type Value } from '@psdata/model/internal';
import { newlineText } from '@psdata/text/internal';
import type { Format } from '../format.js';
import { readJson, type JsonReadOptions } from '../json/reader.js';
import { writeJson } from '../json/writer.js';
import type { LineWriteOptions } from '../options.js';
import { plainTreeOf } from '../shared/plain-tree.js';

/** Files that were joined have a BOM at the start of a line. */
const LINE = /[^\r\n\ufeff][^\r\n]*/g;

/** A list, with a line for each item. Any other value is written as one line. */
export const jsonl: Format<JsonReadOptions, LineWriteOptions> = {
  title: 'JSON Lines',
  extensions: ['.jsonl', '.ndjson'],
  readOptions: ['windowsDates'],
  writeOptions: ['newline'],
  // Lines of nothing but quoted text are more often one column of CSV.
  detect: ({ firstLine, secondLine, startsWithJson }) =>
    startsWithJson && secondLine && !firstLine.startsWith('"') ? 'value' : undefined,
  read(text, options) {
    const items: Value[] = [];
    for (const { 0: line, index } of text.matchAll(LINE)) {
      const item = readJson(text, index, index + line.length, options);
      if (item) items.push(item);
    }
    return nodeOf(list(items));
  },
  write(value, options) {
    const newline = newlineText(options.newline);
    const root = plainTreeOf(value, options);
    const compact = { expandDepth: -1, ascii: options.ascii };
    if (root.kind !== 'list') return writeJson(root, compact) + newline;
    return root.items.map((item, index) => writeJson(item, compact, [index]) + newline).join('');
  },
};
