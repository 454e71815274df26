import { nodeOf } from '@psdata/model/internal';
import type { Format } from '../format.js';
import type { LineWriteOptions } from '../options.js';
import { SECTION_HEADER } from '../shared/section-header.js';
import type { UnresolvedOptions } from '../shared/unresolved.js';
import { readIni } from './reader.js';
import { writeIni } from './writer.js';

export const ini: Format<UnresolvedOptions, LineWriteOptions> = {
  title: 'INI',
  extensions: ['.ini'],
  readOptions: ['unresolved'],
  writeOptions: ['newline'],
  detect({ firstLine, secondLine }) {
    // A section header by itself would hold no data.
    if (SECTION_HEADER.test(firstLine)) return secondLine ? 'opening' : undefined;
    if (firstLine.startsWith(';')) return 'opening';
    return /^[^"',;=\t]+\t*=/.test(firstLine) ? 'shape' : undefined;
  },
  read: (text, options) => nodeOf(readIni(text, options)),
  write: writeIni,
};
