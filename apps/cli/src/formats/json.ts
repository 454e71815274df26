import type { Value } from '@psdata/model/internal';
import { errorAt } from '@psdata/text/internal';
import type { FormatOptions } from './format.js';
import { readJson } from './json-reader.js';
import { writeJson } from './json-writer.js';
import { checkPlainTree } from './shared/plain-tree.js';

export function read(text: string, options: FormatOptions): Value {
  const value = readJson(text, 0, text.length, options);
  if (value) return value;
  throw errorAt(text, text.length, 'INVALID_INPUT', 'The input holds no JSON value.');
}

export function write(value: Value, options: FormatOptions): string {
  checkPlainTree(value, options);
  return writeJson(value, options) + (options.newline ?? '\n');
}
