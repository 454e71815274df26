import { createSettingsReader, type Settings } from '@psdata/editor/node';
import type { Reporter } from '../terminal/reporter.js';
import { findFiles } from './find-files.js';
import { inputName } from './input-file.js';

export interface ProjectFile {
  /** Undefined or `-` for standard input. */
  readonly file: string | undefined;
  readonly settings: Settings;
}

export function isOnDisk(file: string | undefined): file is string {
  return file !== undefined && file !== '-';
}

/** The files that `findFiles` gives, each with its settings, and without those that they ignore unless `keepsIgnored`. */
export function findProjectFiles(
  paths: readonly string[],
  reporter: Reporter,
  keepsIgnored = false,
): ProjectFile[] {
  const settingsOf = createSettingsReader();
  return findFiles(paths, reporter).flatMap((file) => {
    try {
      // Standard input has the settings of the current folder.
      const settings = settingsOf(inputName(file));
      return settings.isIgnored && isOnDisk(file) && !keepsIgnored ? [] : { file, settings };
    } catch (error) {
      reporter.error(error);
      return [];
    }
  });
}
