import { DEFAULT_MAX_SIZE } from '@psdata/text';
import { lstatSync, readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../files.js';

function unlessUnreadable<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return undefined;
  }
}

/** On Windows a listing calls any reparse point a link, and the folders of OneDrive are such. */
function isFolder(parent: string, entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  return unlessUnreadable(() => lstatSync(join(parent, entry.name)).isDirectory()) ?? false;
}

/** The disk, for the option `files` of `check`. A link to a folder is not searched, since it may loop. */
export const localFiles: Files = {
  list: (folder) =>
    unlessUnreadable(() => readdirSync(folder, { withFileTypes: true }))?.map((entry) => ({
      name: entry.name,
      isFolder: isFolder(folder, entry),
    })) ?? [],
  read: (path) =>
    unlessUnreadable(() => {
      const stats = statSync(path);
      return stats.isFile() && stats.size <= DEFAULT_MAX_SIZE ? readFileSync(path) : undefined;
    }),
};
