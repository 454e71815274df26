import type { PSNode } from '@psdata/model';
import { nodeOf } from '@psdata/model/internal';
import { Option, type Command } from 'commander';
import { blaming } from '../files/source.js';
import type { Flags } from '../flags/flags.js';
import { loadFormat, type FormatOptions } from '../formats/format.js';
import { UsageError } from '../terminal/failures.js';
import type { Context } from './context.js';
import { allowDashedOperands } from './dashed-operands.js';

export interface ValueFlags {
  readonly json?: boolean;
  readonly expr?: boolean;
}

export function addValueArgument(command: Command): void {
  allowDashedOperands(command);
  command
    .argument('<value>', 'a string, unless --json or --expr is given')
    .addOption(new Option('--json', 'read the value as JSON').conflicts('expr'))
    .option('--expr', 'read the value as PowerShell data; nothing is run');
}

/** A node, because a plain value would lose the digits of numbers and the order of keys. */
export async function readArgument(
  name: string,
  text: string,
  format: 'json' | 'psd1',
  options: FormatOptions,
): Promise<PSNode> {
  const reader = await loadFormat(format);
  return blaming(`<${name}>`, () => nodeOf(reader.read(text, options)));
}

export async function readValue(
  { reporter }: Context,
  text: string,
  flags: Flags & ValueFlags,
): Promise<PSNode | string> {
  if (!flags.json && !flags.expr) return text;
  if (text.trim() === '')
    throw new UsageError('The value is empty. Leave out --json and --expr for an empty string.');
  // No path, so no $PSScriptRoot: it would put a path of this machine into the file.
  const options = { ...flags, onWarning: reporter.warningsFor() };
  return readArgument('value', text, flags.json ? 'json' : 'psd1', options);
}
