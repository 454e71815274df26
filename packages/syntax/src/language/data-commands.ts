import type { Command } from '../tree/nodes.js';

/** The commands that belong to the data language, each with the module that may qualify it. */
const MODULES = {
  'ConvertFrom-StringData': 'Microsoft.PowerShell.Utility',
  'Join-Path': 'Microsoft.PowerShell.Management',
} as const;

export type DataCommand = keyof typeof MODULES;

/** Which command of the data language this is, in any case and with or without its module. */
export function dataCommandOf({ name }: Command): DataCommand | undefined {
  const written = name.toLowerCase();
  return (Object.keys(MODULES) as DataCommand[]).find((command) =>
    [command, `${MODULES[command]}\\${command}`].some((full) => full.toLowerCase() === written),
  );
}
