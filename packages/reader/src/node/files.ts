import { PSDataError } from '@psdata/text';
import { checkInputSize, withPlace } from '@psdata/text/internal';
import { readFileSync, statSync, type Stats } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ParseNodeOptions } from '../options.js';

export function pathOf(path: string | URL): string {
  return typeof path === 'string' ? path : fileURLToPath(path);
}

/** Undefined if nothing is there. A path that may not be looked at is an error, not a missing file. */
export function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** What `read` makes of a file's bytes. Its errors name the file. */
export function readFileAs<T>(
  file: string,
  options: ParseNodeOptions,
  read: (bytes: Uint8Array) => T,
): T {
  try {
    checkInputSize(statSync(file).size, options);
    return read(readFileSync(file));
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { file }) : error;
  }
}
