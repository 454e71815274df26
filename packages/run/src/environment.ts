import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ON_WINDOWS } from './executable.js';
import type { RunOptions } from './options.js';

export function environmentWith(added: RunOptions['env'] = {}): NodeJS.ProcessEnv {
  const entries = [...Object.entries(process.env), ...Object.entries(added)];
  // There, Path and PATH are one variable.
  return Object.fromEntries(
    entries.map(([name, value]) => [ON_WINDOWS ? name.toUpperCase() : name, value]),
  );
}

/** The user's and the machine's, and the one beside the program, which may be anywhere. */
function holdsModulesOfPowerShell7(folder: string): boolean {
  return /\\PowerShell\\Modules\\?$/i.test(folder) || existsSync(join(folder, '..', 'pwsh.dll'));
}

/**
 * What must change in Node's environment for a program. If PowerShell 7 started Node, its module
 * folders come first, and Windows PowerShell fails to load even its own commands from them.
 */
export function adjustmentsFor(program: string): NodeJS.ProcessEnv {
  const folders = process.env.PSModulePath?.split(';');
  if (!folders || !/^powershell(\.exe)?$/i.test(basename(program)) || !ON_WINDOWS) return {};
  return { PSModulePath: folders.filter((folder) => !holdsModulesOfPowerShell7(folder)).join(';') };
}
