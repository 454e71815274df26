import type { Command } from '../tree/nodes.js';

/** The commands that belong to the data language, each with the module that may qualify it. */
const MODULES = {
  'ConvertFrom-StringData': 'Microsoft.PowerShell.Utility',
  'Join-Path': 'Microsoft.PowerShell.Management',
} as const;

export type DataCommand = keyof typeof MODULES;

/** Whether a command has this name, in any case and with or without its module. */
export function isNamed(command: Command, name: string, module: string): boolean {
  const written = command.name.toLowerCase();
  return written === name.toLowerCase() || written === `${module}\\${name}`.toLowerCase();
}

/** Which command of the data language this is. */
export function dataCommandOf(command: Command): DataCommand | undefined {
  return (Object.keys(MODULES) as DataCommand[]).find((name) =>
    isNamed(command, name, MODULES[name]),
  );
}
