import type { PlainValue } from '@psdata/model';
import { checkOptions } from '@psdata/text/internal';
import { dirname, resolve } from 'node:path';
import { withScriptRoot, type ParseOptions } from '../options.js';
import { parse } from '../parse.js';
import type { SchemaOptions } from '../schema/standard-schema.js';
import { pathOf, readFileAs } from './files.js';

/** Reads a data file as `parse` does, and gives what the schema makes of its value. */
export function readDataFile<T>(path: string | URL, options: SchemaOptions<T>): T;
/** Reads a data file as `parse` does, with its folder as `$PSScriptRoot` unless that is given. */
export function readDataFile<T = PlainValue>(path: string | URL, options?: ParseOptions): T;
export function readDataFile(path: string | URL, options?: ParseOptions): PlainValue;
export function readDataFile(path: string | URL, options: ParseOptions = {}): unknown {
  checkOptions(options);
  const file = pathOf(path);
  const reading = withScriptRoot(options, dirname(resolve(file)));
  return readFileAs(file, options, (bytes) => parse(bytes, reading));
}
