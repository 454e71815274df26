// The commands that the Metadata module (PoshCode) allows in a data file, beyond PowerShell's own.
import type { Command, SyntaxNode } from '../tree/nodes.js';
import { isNamed } from './data-commands.js';

/** Each converter, with the .NET type of the value that it gives. */
export const CONVERTERS = {
  ConsoleColor: 'System.ConsoleColor',
  DateTime: 'System.DateTime',
  DateTimeOffset: 'System.DateTimeOffset',
  Guid: 'System.Guid',
  PSCredential: 'System.Management.Automation.PSCredential',
  PSObject: 'System.Management.Automation.PSCustomObject',
  ScriptBlock: 'System.Management.Automation.ScriptBlock',
} as const;

export type Converter = keyof typeof CONVERTERS;

/** Which converter a node calls. Its name alone, as in `Type = Guid`, is text without quotes. */
export function converterOf(node: SyntaxNode): Converter | undefined {
  if (node.kind !== 'command' || !node.elements.length) return undefined;
  const written = node.name.toLowerCase();
  return (Object.keys(CONVERTERS) as Converter[]).find((name) => name.toLowerCase() === written);
}

/** Which of the module's converters, or of the two cmdlets that it allows, this is. */
export function metadataCommandOf(
  command: Command,
): Converter | 'ConvertTo-SecureString' | 'Split-Path' | undefined {
  if (isNamed(command, 'Split-Path', 'Microsoft.PowerShell.Management')) return 'Split-Path';
  if (isNamed(command, 'ConvertTo-SecureString', 'Microsoft.PowerShell.Security'))
    return 'ConvertTo-SecureString';
  return converterOf(command);
}
