import { parseDocument, type PSDocument } from '@psdata/editor';
import { decodeText } from '@psdata/text';
import { InvalidArgumentError, type Command } from 'commander';
import { changeInPlace } from '../files/save.js';
import { readInputFile, type InputFile } from '../files/input-file.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { inputOptions, type DataInputOptions } from '../flags/input-options.js';
import { inFile } from '../terminal/failures.js';
import type { Context } from './context.js';
import { warnOfBrokenManifest } from './edit-warnings.js';
import { requirePsd1 } from './require-psd1.js';

export interface EditFlags extends Flags {
  readonly dryRun?: boolean;
}

type DocumentChange<Result> = (document: PSDocument, options: DataInputOptions) => Result;

interface EditedFile<Result> {
  readonly result: Result;
  readonly text: string;
  readonly bytes: Uint8Array;
}

export function addEditedFile(command: Command): Command {
  command
    .argument('<file>', 'the .psd1 file; with -, standard input is edited to standard output')
    .option('--dry-run', 'print the result and leave the file alone');
  addFlags(command, [...READING_FLAGS, 'psVersion', 'var'], 'Input:');
  return command;
}

/** An empty path is the root, but in a shell it is a variable that was never set. */
export function editedPath(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('The path is empty. For the whole value of the file, give a dot.');
}

function editInput<Result>(
  { reporter }: Context,
  input: InputFile,
  flags: EditFlags,
  edit: DocumentChange<Result>,
): EditedFile<Result> {
  const options = inputOptions(flags, input.path, reporter.warningsFor(input.name));
  requirePsd1(input.path, decodeText(input.bytes, { encoding: flags.encoding }).text, 'edited');
  const document = parseDocument(input.bytes, options);
  const before = document.toString();
  const result = edit(document, options);
  const bytes = document.toBytes();
  const text = document.toString();
  warnOfBrokenManifest(before, text, options);
  return { result, text, bytes };
}

/** Edits a file in place. Gives what the edit gave, unless standard output has the edited text. */
export async function editFile<Result>(
  context: Context,
  file: string,
  flags: EditFlags,
  edit: DocumentChange<Result>,
): Promise<Result | undefined> {
  const { io } = context;
  const change = (input: InputFile): EditedFile<Result> =>
    inFile(input.name, () => editInput(context, input, flags, edit));
  if (file !== '-' && !flags.dryRun) return changeInPlace(file, flags, change).result;
  const { text, bytes } = change(await readInputFile(io, file, flags));
  io.stdout.write(flags.dryRun || io.stdout.isTerminal ? text : bytes);
  return undefined;
}
