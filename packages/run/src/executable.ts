import { accessSync, constants, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path';
import { PowerShellError } from './error.js';

export const ON_WINDOWS = process.platform === 'win32';

function howToInstall(): string {
  if (ON_WINDOWS) return '`winget install Microsoft.PowerShell`';
  if (process.platform === 'darwin') return '`brew install powershell`';
  return 'your package manager or `dotnet tool install --global PowerShell`';
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    // A program from the Microsoft Store is a link that stat cannot follow.
    return ON_WINDOWS || statSync(file).isFile();
  } catch {
    return false;
  }
}

/** A relative entry, or an empty one, would let the current folder choose what runs. */
function search(name: string, path: string): string | undefined {
  const file = ON_WINDOWS && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  return path
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, file))
    .find(isProgram);
}

/** The full path of the program that is named, or else of the best PowerShell in `path`. */
export function findExecutable(name: string | undefined, path = ''): string {
  if (name !== undefined && basename(name) !== name) return resolve(name);
  const found =
    name === undefined
      ? (search('pwsh', path) ?? search('powershell.exe', path))
      : search(name, path);
  if (found) return found;
  const missing = name ? `${name} is not` : 'Neither pwsh nor powershell.exe is';
  throw new PowerShellError(
    'NOT_STARTED',
    `${missing} on PATH. Install PowerShell with ${howToInstall()} (see https://aka.ms/install-powershell), or give its path as the option executable.`,
  );
}
