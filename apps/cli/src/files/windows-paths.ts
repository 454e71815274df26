// Paths that only the users of Windows type.
import { basename, resolve } from 'node:path';
import { Failure } from '../terminal/failures.js';

/**
 * The folder or file that an argument means. A program takes the `\"` of `".\My Kiln\"` for a quote
 * in the text, which no file name can have. Windows PowerShell completes a folder's name that way.
 */
export function intendedPath(argument: string): string {
  if (process.platform !== 'win32') return argument;
  const path = argument.replace(/"$/, '\\');
  if (path.includes('"')) {
    throw new Failure(
      `Cannot read ${argument}: Windows took \\" for a part of the path. Leave out the backslash before the closing quote.`,
    );
  }
  // `D:` is the current folder of that drive, but a name that is joined to it lands in the root.
  return /^[a-z]:(?![\\/])/i.test(path) ? resolve(path) : path;
}

/** Windows would report a missing folder, or take what follows a colon for a hidden stream. */
export function checkOutputName(path: string): void {
  const forbidden = process.platform === 'win32' && /[<>:"|?*]/.exec(basename(path));
  if (forbidden)
    throw new Failure(`Cannot write ${path}: Windows allows no ${forbidden[0]} in a file's name.`);
}
