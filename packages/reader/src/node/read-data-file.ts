import type { PlainValue } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { checkInputSize, checkOptions, withPlace } from '@psdata/text/internal';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withScriptRoot, type ParseOptions } from '../options.js';
import { parse } from '../parse.js';

/** Reads a data file as `parse` does, with its folder as `$PSScriptRoot` unless that is given. */
export function readDataFile(path: string | URL, options: ParseOptions = {}): PlainValue {
  checkOptions(options);
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  try {
    checkInputSize(statSync(file).size, options);
    return parse(readFileSync(file), withScriptRoot(options, dirname(resolve(file))));
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { file }) : error;
  }
}
