import { check, parseDocument, type PSDocument } from '@psdata/editor';
import { decodeText } from '@psdata/text';
import { InvalidArgumentError, type Command } from 'commander';
import { fileOrManifest, readInputFile, type InputFile } from '../files/input-file.js';
import { changeInPlace } from '../files/save.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import { inputOptions, type DataInputOptions, type Flags } from '../flags/flags.js';
import { inFile } from '../terminal/failures.js';
import type { Context } from './context.js';
import { requirePsd1 } from './require-psd1.js';

export interface EditFlags extends Flags {
  readonly dryRun?: boolean;
}

export function addEditedFile(
  command: Command,
  what = "the .psd1 file, or a module's folder",
): Command {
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

/** A file's new content, and what the edit gave. */
export interface Change<Result> {
  readonly result: Result;
  readonly text: string;
  readonly bytes: Uint8Array;
}

/**
 * Changes a file, or the manifest in a folder, in place. Gives the change's result, unless standard
 * output has the new text. `alreadyRead` is for a caller that has looked at the input, as a pipe
 * cannot be read twice.
 */
export async function changeFile<Result>(
  { io, reporter }: Context,
  path: string,
  flags: EditFlags,
  change: (input: InputFile, options: DataInputOptions) => Change<Result>,
  alreadyRead?: InputFile,
): Promise<Result | undefined> {
  const file = fileOrManifest(path);
  const apply = (input: InputFile): Change<Result> =>
    inFile(input.name, () =>
      change(input, inputOptions(flags, input.path, reporter.warningsFor(input.name))),
    );
  if (file !== '-' && !flags.dryRun) return changeInPlace(file, flags, apply).result;
  const { text, bytes } = apply(alreadyRead ?? (await readInputFile(io, file, flags)));
  io.stdout.write(flags.dryRun || io.stdout.isTerminal ? text : bytes);
  return undefined;
}

type Edit<Result> = (document: PSDocument, options: DataInputOptions) => Result;

/** For an edit that gives bytes and not a document. */
export function changeOf<Result>(
  bytes: Uint8Array,
  result: Result,
  { encoding }: DataInputOptions,
): Change<Result> {
  return { result, bytes, text: decodeText(bytes, { encoding }).text };
}

export function editDocument<Result>(
  input: InputFile,
  options: DataInputOptions,
  edit: Edit<Result>,
): Change<Result> {
  requirePsd1(input.path, decodeText(input.bytes, { encoding: options.encoding }).text, 'edited');
  const document = parseDocument(input.bytes, options);
  const before = document.toString();
  const result = edit(document, options);
  const bytes = document.toBytes();
  const text = document.toString();
  warnOfBrokenManifest(before, text, options);
  return { result, text, bytes };
}

/** As `changeFile`, for an edit of a psd1 document. */
export function editFile<Result>(
  context: Context,
  path: string,
  flags: EditFlags,
  edit: Edit<Result>,
  alreadyRead?: InputFile,
): Promise<Result | undefined> {
  return changeFile(
    context,
    path,
    flags,
    (input, options) => editDocument(input, options, edit),
    alreadyRead,
  );
}
