import type { PlainValue } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { checkInputSize, checkOptions, withPlace } from '@psdata/text/internal';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withScriptRoot, type ParseOptions } from '../options.js';
import { parse } from '../parse.js';
import type { SchemaOptions } from '../schema/standard-schema.js';

/** Reads a data file as `parse` does, and gives what the schema makes of its value. */
export function readDataFile<T>(path: string | URL, options: SchemaOptions<T>): T;
/** Reads a data file as `parse` does, with its folder as `$PSScriptRoot` unless that is given. */
export function readDataFile<T = PlainValue>(path: string | URL, options?: ParseOptions): T;
export function readDataFile(path: string | URL, options?: ParseOptions): PlainValue;
export function readDataFile(path: string | URL, options: ParseOptions = {}): unknown {
  checkOptions(options);
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  try {
    checkInputSize(statSync(file).size, options);
    return parse(readFileSync(file), withScriptRoot(options, dirname(resolve(file))));
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { file }) : error;
  }
}
