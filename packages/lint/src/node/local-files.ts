import { DEFAULT_MAX_SIZE } from '@psdata/text';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { Files } from '../files.js';

function unlessUnreadable<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return undefined;
  }
}

/** The disk, for the option `files` of `check`. A link to a folder is not searched, since it may loop. */
export const localFiles: Files = {
  list: (folder) =>
    unlessUnreadable(() => readdirSync(folder, { withFileTypes: true }))?.map((entry) => ({
      name: entry.name,
      isFolder: entry.isDirectory(),
    })) ?? [],
  read: (path) =>
    unlessUnreadable(() => {
      const stats = statSync(path);
      return stats.isFile() && stats.size <= DEFAULT_MAX_SIZE ? readFileSync(path) : undefined;
    }),
};
