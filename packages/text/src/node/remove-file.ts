import { unlinkSync } from 'node:fs';
import { codeOf } from './errors.js';

/**
 * Removes a file if it is there. Not with `rmSync`: on Windows, that of Node 23 to 24.13.0 crashes or
 * does nothing if the path is not ASCII.
 */
export function removeFile(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
