import { readNode, type ReadNodeOptions } from '@psdata/formats';
import type { PSNode } from '@psdata/model';
import { Option, type Command } from 'commander';
import type { Flags } from '../flags/flags.js';
import { inputOptions } from '../flags/input-options.js';
import { inFile, UsageError } from '../terminal/failures.js';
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

/** Reads an argument as data. It gives a node, because a plain value would lose the digits of numbers and the order of keys. */
export function readArgument(
  name: string,
  text: string,
  format: 'json' | 'psd1',
  options: ReadNodeOptions = {},
): PSNode {
  return inFile(`<${name}>`, () => readNode(text, { ...options, format }));
}

export function readValueArgument(
  { reporter }: Context,
  text: string,
  flags: Flags & ValueFlags,
): PSNode | string {
  if (!flags.json && !flags.expr) return text;
  if (text.trim() === '')
    throw new UsageError('The value is empty. Leave out --json and --expr for an empty string.');
  // No file, so no $PSScriptRoot: it would put a path of this machine into the file.
  const options = inputOptions(flags, undefined, reporter.warningsFor());
  return readArgument('value', text, flags.json ? 'json' : 'psd1', options);
}
