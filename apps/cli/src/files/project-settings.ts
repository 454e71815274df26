import { createSettingsReader, type Settings } from '@psdata/editor/node';
import { resolve, sep } from 'node:path';
import type { Reporter } from '../terminal/reporter.js';
import { findFiles } from './find-files.js';
import { inputName } from './input-file.js';
import { intendedPath } from './windows-paths.js';

export interface ProjectFile {
  /** Undefined or `-` for standard input. */
  readonly file: string | undefined;
  readonly settings: Settings;
}

export function isOnDisk(file: string | undefined): file is string {
  return file !== undefined && file !== '-';
}

function isInside(folder: string, path: string): boolean {
  return `${resolve(path)}${sep}`.startsWith(`${resolve(folder)}${sep}`);
}

/**
 * The files that `findFiles` gives, each with its settings, and without those that they ignore.
 * `keepsIgnored` keeps all of those, or the ignored files and folders that are themselves in `paths`.
 */
export function findProjectFiles(
  paths: readonly string[],
  reporter: Reporter,
  keepsIgnored?: 'all' | 'named',
): ProjectFile[] {
  const settingsOf = createSettingsReader();
  return findFiles(paths, reporter).flatMap((file) => {
    try {
      // Standard input has the settings of the current folder.
      const settings = settingsOf(inputName(file));
      if (!settings.isIgnored || !isOnDisk(file) || keepsIgnored === 'all')
        return { file, settings };
      const isNamed = (path: string): boolean => isInside(path, file) && settingsOf(path).isIgnored;
      return keepsIgnored === 'named' && paths.map(intendedPath).some(isNamed)
        ? { file, settings }
        : [];
    } catch (error) {
      reporter.error(error);
      return [];
    }
  });
}
