import { formats } from '@psdata/formats';
import { matchesWildcard } from '@psdata/model';
import { existsSync, lstatSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { accessFile } from '../terminal/failures.js';
import type { Reporter } from '../terminal/reporter.js';
import { intendedPath } from './windows-paths.js';

/** A script is read as data if it is named, but a search does not take it for a data file. */
const DATA_FILE_EXTENSIONS = formats.psd1.extensions.filter((extension) => extension !== '.ps1');
const SKIPPED_FOLDERS = ['.git', 'node_modules'];

export const PATHS_HELP =
  'files, or folders to search for .psd1 files; standard input if it is - or left out';

/** The files that a folder stands for. */
export interface FileKind {
  /** As in "There are no ... in this folder". */
  readonly plural: string;
  readonly hasName: (name: string) => boolean;
}

const DATA_FILES: FileKind = {
  plural: '.psd1 files',
  hasName: (name) => DATA_FILE_EXTENSIONS.some((ending) => name.toLowerCase().endsWith(ending)),
};

function isOfKind(kind: FileKind, entry: Dirent, path: string): boolean {
  if (!kind.hasName(entry.name)) return false;
  return entry.isFile() || (entry.isSymbolicLink() && statSync(path).isFile());
}

/** On Windows a listing calls any reparse point a link, and the folders of OneDrive are such. */
function isFolder(entry: Dirent, path: string): boolean {
  return (entry.isSymbolicLink() ? lstatSync(path) : entry).isDirectory();
}

/** Only the system knows the true case of a name, but it cannot tell for every disk. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path);
  }
}

function listFolder(folder: string): Dirent[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return accessFile('read', folder, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !SKIPPED_FOLDERS.includes(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function withSubfolders(folder: string): string[] {
  const inside = listFolder(folder).filter((entry) => isFolder(entry, join(folder, entry.name)));
  return [folder, ...inside.flatMap(({ name }) => withSubfolders(join(folder, name)))];
}

function pathsMatching(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  const [parent, last] = [dirname(pattern), basename(pattern)];
  if (!/[*?]/.test(pattern) || parent === pattern) return [];
  return pathsMatching(parent).flatMap((folder) =>
    last === '**'
      ? withSubfolders(folder)
      : listFolder(folder)
          .filter(({ name }) => matchesWildcard(last, name))
          .map(({ name }) => join(folder, name)),
  );
}

/** Shells on Windows leave wildcards to the program. A pattern that finds nothing stays as it is. */
function expandWildcards(path: string): string[] {
  // A folder stands for all that is under it already.
  const paths = pathsMatching(basename(path) === '**' ? dirname(path) : path);
  return paths.length > 0 ? paths : [path];
}

/**
 * The files that are named, and the data files under the folders that are, each once. Links to
 * folders are not followed: they may loop, or lead out of the folder that was asked for.
 * With no paths, the one file is undefined, which stands for standard input.
 */
export function findFiles(
  paths: readonly string[],
  reporter: Reporter,
  kind = DATA_FILES,
): (string | undefined)[] {
  if (paths.length === 0) return [undefined];
  const filesByRealPath = new Map<string, string>();
  let matches = 0;

  function attempt(path: string, step: () => void): void {
    try {
      accessFile('read', path, step);
    } catch (error) {
      reporter.error(error);
    }
  }

  function add(path: string, realPath: string): void {
    matches++;
    if (!filesByRealPath.has(realPath)) filesByRealPath.set(realPath, path);
  }

  function search(folder: string): void {
    for (const entry of listFolder(folder)) {
      const path = join(folder, entry.name);
      attempt(path, () => {
        if (isOfKind(kind, entry, path)) add(path, realPathOf(path));
        else if (isFolder(entry, path)) search(path);
      });
    }
  }

  for (const path of paths.map(intendedPath).flatMap(expandWildcards)) {
    attempt(path, () => {
      const stats = path === '-' ? undefined : statSync(path);
      if (!stats?.isDirectory()) {
        add(path, stats?.isFile() ? realPathOf(path) : path);
        return;
      }
      const before = matches;
      search(path);
      if (matches === before) reporter.warn(`There are no ${kind.plural} in this folder.`, path);
    });
  }
  return [...filesByRealPath.values()];
}
