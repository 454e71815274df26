import { nodeOf, type Value } from '@psdata/model/internal';
import { stringify } from '@psdata/writer';
import type { FormatOptions } from './format.js';

export { read } from './psd1-reader.js';

export function write(value: Value, options: FormatOptions): string {
  return stringify(nodeOf(value), options) + (options.newline ?? '\n');
}
