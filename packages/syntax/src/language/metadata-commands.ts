// The commands that the Metadata module (PoshCode) allows in a data file, beyond PowerShell's own.
import type { Command, SyntaxNode } from '../tree/nodes.js';
import { isCall } from './calls.js';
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

/** Which converter a node calls. `Type = Guid` and `Note = Guid of the kiln` are text without quotes. */
export function converterOf(node: SyntaxNode): Converter | undefined {
  if (node.kind !== 'command') return undefined;
  const written = node.name.toLowerCase();
  const name = (Object.keys(CONVERTERS) as Converter[]).find(
    (key) => key.toLowerCase() === written,
  );
  const words = name === 'PSCredential' ? 2 : 1;
  return name && (node.elements.length === words || isCall(node)) ? name : undefined;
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

/**
 * Whether a command looks like a converter that only its own code can compute: one that was
 * registered with the Metadata module, or one of the two that fill an instance of a class.
 */
export function isCustomConverter(command: Command): boolean {
  const isNamedLikeOne = /^([a-z][\w.]*|ConvertFrom-Metadata)$/i.test(command.name);
  return isNamedLikeOne && isCall(command) && !metadataCommandOf(command);
}
