import { nodeOf } from '@psdata/model/internal';
import type { Format } from '../format.js';
import type { CommonReadOptions, LineWriteOptions } from '../options.js';
import { isToml, readToml } from './reader.js';
import { writeToml } from './writer.js';

/** An array, an inline table, a string of several lines, an array of tables or a quoted key. */
const BEYOND_INI = /=[ \t]*([[{]|"""|''')|^[ \t]*(\[\[|\[?["'])/m;

/** Without one, JSON such as `[[1]]` would pass for a header. */
const ENTRY = /^[ \t]*[\w"'-].*=/m;

export const toml: Format<CommonReadOptions, LineWriteOptions> = {
  title: 'TOML',
  extensions: ['.toml'],
  readOptions: [],
  writeOptions: ['newline'],
  // Lines that INI has too are left to INI.
  detect: ({ text, firstLine }) =>
    /^\[|=/.test(firstLine) && ENTRY.test(text) && BEYOND_INI.test(text) && isToml(text)
      ? 'document'
      : undefined,
  read: (text, options) => nodeOf(readToml(text, options)),
  write: writeToml,
};
