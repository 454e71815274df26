import { check, parseDocument, type PSDocument } from '@psdata/editor';
import { decodeText } from '@psdata/text';
import { InvalidArgumentError, type Command } from 'commander';
import { readInputFile, type InputFile } from '../files/input-file.js';
import { changeInPlace } from '../files/save.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import { inputOptions, type DataInputOptions, type Flags } from '../flags/flags.js';
import { inFile } from '../terminal/failures.js';
import type { Context } from './context.js';
import { requirePsd1 } from './require-psd1.js';

export interface EditFlags extends Flags {
  readonly dryRun?: boolean;
}

export function addEditedFile(command: Command, what = 'the .psd1 file'): Command {
  command
    .argument('<file>', `${what}; with -, standard input is edited to standard output`)
    .option('--dry-run', 'print the result and leave the file alone');
  addFlags(command, [...READING_FLAGS, 'psVersion', 'var'], 'Input:');
  return command;
}

/** An empty path is the root, but in a shell it is a variable that was never set. */
export function editedPath(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('The path is empty. For the whole value of the file, give a dot.');
}

/** An edit is made as asked, but one that stops a module from loading must not pass in silence. */
function warnOfBrokenManifest(before: string, after: string, options: DataInputOptions): void {
  if (!/\bModuleVersion\b/i.test(before)) return;
  const { file, maxDepth, maxSize, onWarning } = options;
  const errorsOf = (text: string): string[] =>
    check(text, { file, maxDepth, maxSize })
      .filter(({ code, severity }) => severity === 'error' && code.startsWith('MANIFEST_'))
      .map(({ message }) => message);
  const errors = errorsOf(after);
  const known = new Set(errors.length > 0 ? errorsOf(before) : []);
  for (const message of errors.filter((error) => !known.has(error)))
    onWarning({ message: `With this edit the module does not load. ${message}` });
}

/**
 * Edits a file in place. Gives what the edit gave, unless standard output has the edited text.
 * `alreadyRead` is for a caller that has looked at the input, as a pipe cannot be read twice.
 */
export async function editFile<Result>(
  { io, reporter }: Context,
  file: string,
  flags: EditFlags,
  edit: (document: PSDocument, options: DataInputOptions) => Result,
  alreadyRead?: InputFile,
): Promise<Result | undefined> {
  const change = (input: InputFile): { result: Result; text: string; bytes: Uint8Array } =>
    inFile(input.name, () => {
      const options = inputOptions(flags, input.path, reporter.warningsFor(input.name));
      requirePsd1(input.path, decodeText(input.bytes, { encoding: flags.encoding }).text, 'edited');
      const document = parseDocument(input.bytes, options);
      const before = document.toString();
      const result = edit(document, options);
      const bytes = document.toBytes();
      const text = document.toString();
      warnOfBrokenManifest(before, text, options);
      return { result, text, bytes };
    });
  if (file !== '-' && !flags.dryRun) return changeInPlace(file, flags, change).result;
  const { text, bytes } = change(alreadyRead ?? (await readInputFile(io, file, flags)));
  io.stdout.write(flags.dryRun || io.stdout.isTerminal ? text : bytes);
  return undefined;
}
