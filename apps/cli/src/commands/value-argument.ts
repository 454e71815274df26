import type { PSDocument } from '@psdata/editor';
import { readNode, type ReadNodeOptions } from '@psdata/formats';
import type { PSNode } from '@psdata/model';
import { decodeText, PSDataError } from '@psdata/text';
import { Option, type Command } from 'commander';
import { readInputFile, requireOneStandardInput } from '../files/input-file.js';
import { inputOptions, type DataInputOptions } from '../flags/flags.js';
import { inFile, UsageError } from '../terminal/failures.js';
import type { Context } from './context.js';
import { allowDashedOperands } from './dashed-operands.js';
import { editFile, type EditFlags } from './edit-file.js';

interface ValueFlags extends EditFlags {
  readonly json?: boolean;
  readonly expr?: boolean;
  readonly valueFile?: string;
}

/** What a VALUE looks like that was probably not meant as a string, and the flag that reads it. */
const LOOKS: readonly (readonly [RegExp, string])[] = [
  [/^(true|false|null)$/, '--json'],
  [/^(\$(true|false|null)|@\(.*\)|@\{.*\})$/is, '--expr'],
  [/^(\[\s*(["{[].*)?\]|\{\s*(".*)?\})$/s, '--json'],
];

function oldValues(document: PSDocument, path: string): PSNode[] {
  try {
    return document.select(path);
  } catch (error) {
    if (error instanceof PSDataError) return [];
    throw error;
  }
}

/**
 * Warns of a VALUE that is written as a string and looks like something else, unless it replaces a
 * string. It looks at the old value, so call it before the edit.
 */
function warnOfStringValue(
  document: PSDocument,
  path: string,
  text: string,
  { onWarning }: DataInputOptions,
): void {
  const isNumber = /^-?\d+(\.\d+)?$/.test(text);
  const flag = isNumber ? '--json' : LOOKS.find(([pattern]) => pattern.test(text))?.[1];
  if (flag === undefined) return;
  const old = oldValues(document, path);
  const holds = (type: string) => (node: PSNode) =>
    node.kind === 'leaf' && typeof node.value === type;
  if (isNumber ? !old.some(holds('number')) : old.some(holds('string'))) return;
  onWarning({ message: `The value is written as a string. If it is not one, add ${flag}.` });
}

/** Reads an argument as data. It gives a node, because a plain value would lose the digits of numbers and the order of keys. */
export function readArgument(
  name: string,
  text: string,
  format: 'json' | 'psd1',
  options: ReadNodeOptions = {},
): PSNode {
  return inFile(name, () => readNode(text, { ...options, format }));
}

/** The text of VALUE or of --value-file, and its name in errors. */
async function valueText(
  { io, reporter }: Context,
  file: string,
  given: string | undefined,
  flags: ValueFlags,
): Promise<{ name: string; text: string }> {
  const { valueFile } = flags;
  if (valueFile === undefined) {
    if (given !== undefined) return { name: '<value>', text: given };
    throw new UsageError("missing required argument 'value'. Give it, or --value-file.");
  }
  if (given !== undefined) throw new UsageError('Give a value or --value-file, not both.');
  requireOneStandardInput([file, valueFile]);
  const { name, bytes } = await readInputFile(io, valueFile, flags);
  const onWarning = reporter.warningsFor(name);
  // --encoding is that of the edited file.
  const { text } = inFile(name, () => decodeText(bytes, { onWarning }));
  // A program that fails leaves its pipe empty.
  if (text === '') onWarning({ message: 'The input is empty.' });
  // Editors and pipes end the last line, whether that is meant or not.
  return { name, text: text.replace(/\r?\n$/, '') };
}

function readValueArgument(
  { reporter }: Context,
  { name, text }: { name: string; text: string },
  flags: ValueFlags,
): PSNode | string {
  if (!flags.json && !flags.expr) return text;
  if (text.trim() === '')
    throw new UsageError('The value is empty. Leave out --json and --expr for an empty string.');
  // No file, so no $PSScriptRoot: it would put a path of this machine into the file.
  const options = inputOptions(flags, undefined, reporter.warningsFor());
  return readArgument(name, text, flags.json ? 'json' : 'psd1', options);
}

/** Adds the argument VALUE after FILE and PATH, and the action that makes `edit` with it. */
export function addValueEdit(
  command: Command,
  context: Context,
  edit: (document: PSDocument, path: string, value: unknown, flags: object) => void,
): void {
  allowDashedOperands(command);
  command
    .argument('[value]', 'a string, unless --json or --expr is given')
    .option('--value-file <file>', 'take the value from a file, or with - from standard input')
    .addOption(new Option('--json', 'read the value as JSON').conflicts('expr'))
    .option('--expr', 'read the value as PowerShell data; nothing is run')
    .action(async (file: string, path: string, given: string | undefined, flags: ValueFlags) => {
      const value = readValueArgument(context, await valueText(context, file, given, flags), flags);
      await editFile(context, file, flags, (document, options) => {
        if (typeof value === 'string') warnOfStringValue(document, path, value, options);
        edit(document, path, value, flags);
      });
    });
}
