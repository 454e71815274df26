import { formatOfContent, formatOfFile, type FormatName } from '@psdata/formats';
import type { Context } from '../commands/context.js';
import type { Flags } from '../flags/flags.js';
import { inputOptions, type DataInputOptions } from '../flags/input-options.js';
import { inFile } from '../terminal/failures.js';
import { readInputFile, type InputFile } from './input-file.js';

/** A file of any format, with the options to read it by. */
export interface DataInput extends InputFile {
  /** Their `format` is undefined if nothing tells it. Reading then fails, and says so. */
  readonly options: DataInputOptions;
}

export async function readDataInput(
  { io, reporter }: Context,
  file: string | undefined,
  flags: Flags,
): Promise<DataInput> {
  const input = await readInputFile(io, file, flags);
  const { name, path, bytes } = input;
  const from =
    flags.from ?? formatOfFile(path) ?? inFile(name, () => formatOfContent(bytes, flags));
  return { ...input, options: inputOptions({ ...flags, from }, path, reporter.warningsFor(name)) };
}

/** With psd1 output, --language-mode says what to write, and must not narrow what is read. */
export function readingOptions({ options }: DataInput, to: FormatName): DataInputOptions {
  return to === 'psd1' ? { ...options, languageMode: undefined } : options;
}
