import { nodeOf } from '@psdata/model/internal';
import { newlineText } from '@psdata/text/internal';
import type { Format } from '../format.js';
import { invalidInput } from '../shared/errors.js';
import { plainTreeOf } from '../shared/plain-tree.js';
import { SECTION_HEADER } from '../shared/section-header.js';
import { readJson, type JsonReadOptions } from './reader.js';
import { jsonListWriter, writeJson, type JsonWriteOptions } from './writer.js';

export const json: Format<JsonReadOptions, JsonWriteOptions> = {
  title: 'JSON',
  extensions: ['.json', '.jsonc'],
  readOptions: ['windowsDates'],
  writeOptions: ['indent', 'newline', 'expandDepth'],
  detect({ firstLine, secondLine, startsWithJson }) {
    if (startsWithJson && (secondLine?.startsWith('/') ?? true)) return 'value';
    return /^([{[]|\/[/*])/.test(firstLine) && !SECTION_HEADER.test(firstLine)
      ? 'shape'
      : undefined;
  },
  read(text, options) {
    const value = readJson(text, 0, text.length, options);
    if (value) return nodeOf(value);
    throw invalidInput(text, text.length, 'The input holds no JSON value.');
  },
  write: (value, options) =>
    writeJson(plainTreeOf(value, options), options) + newlineText(options.newline),
  recordWriter: jsonListWriter,
};
