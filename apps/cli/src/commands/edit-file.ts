import { parseDocument, type PSDocument } from '@psdata/editor';
import { decodeText } from '@psdata/text';
import { InvalidArgumentError, type Command } from 'commander';
import { changeInPlace } from '../files/save.js';
import { blaming, readSource, sourceName, type Source } from '../files/source.js';
import { addFlags, SOURCE_FLAGS } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import type { FormatOptions } from '../formats/format.js';
import { readerOptions } from '../formats/psd1-reader.js';
import { requirePsd1 } from '../formats/require-psd1.js';
import type { Context } from './context.js';
import { warnOfBrokenManifest } from './edit-warnings.js';

export interface EditFlags extends Flags {
  readonly dryRun?: boolean;
}

type Edit<Result> = (document: PSDocument, options: FormatOptions) => Result;

export function addEditedFile(command: Command): Command {
  command
    .argument('<file>', 'the .psd1 file; with -, standard input is edited to standard output')
    .option('--dry-run', 'print the result and leave the file alone');
  addFlags(command, [...SOURCE_FLAGS, 'psVersion', 'var'], 'Input:');
  return command;
}

/** An empty path is the root, but in a shell it is a variable that was never set. */
export function editedPath(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('The path is empty. For the whole value of the file, give a dot.');
}

function editSource<Result>(
  { reporter }: Context,
  source: Source,
  flags: EditFlags,
  edit: Edit<Result>,
): { result: Result; text: string; bytes: Uint8Array } {
  const options = { ...flags, path: source.path, onWarning: reporter.warningsFor(source.name) };
  requirePsd1(source.path, decodeText(source.bytes, { encoding: flags.encoding }).text, 'edited');
  const document = parseDocument(source.bytes, readerOptions(options));
  const before = document.toString();
  const result = edit(document, options);
  const bytes = document.toBytes();
  const text = document.toString();
  warnOfBrokenManifest(before, text, options);
  return { result, text, bytes };
}

/** Edits a file in place. Gives what the edit gave, unless standard output has the edited text. */
export function editFile<Result>(
  context: Context,
  file: string,
  flags: EditFlags,
  edit: Edit<Result>,
): Promise<Result | undefined> {
  const { io } = context;
  return blaming(sourceName(file), async () => {
    if (file !== '-' && !flags.dryRun)
      return changeInPlace(file, flags, (source) => editSource(context, source, flags, edit))
        .result;
    const { text, bytes } = editSource(context, await readSource(io, file, flags), flags, edit);
    io.stdout.write(flags.dryRun || io.stdout.isTerminal ? text : bytes);
    return undefined;
  });
}
