import { detectFormat, formats, type FormatName } from '@psdata/formats';
import { findManifest } from '@psdata/manifest/node';
import { DEFAULT_MAX_SIZE } from '@psdata/text';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { Context } from '../commands/context.js';
import { inputOptions, type DataInputOptions, type Flags } from '../flags/flags.js';
import { accessFile, checkSize, inFile, UsageError } from '../terminal/failures.js';
import { readAll, type Io } from '../terminal/io.js';
import { intendedPath } from './windows-paths.js';

const CHUNK_SIZE = 65_536;

export interface InputFile {
  /** The path, or `<stdin>`. */
  readonly name: string;
  /** Undefined for standard input. */
  readonly path: string | undefined;
  readonly bytes: Uint8Array;
}

export function inputName(file: string | undefined): string {
  return file === undefined || file === '-' ? '<stdin>' : file;
}

/** Undefined for standard input. */
export function inputPath(io: Io, file: string | undefined): string | undefined {
  if (file === undefined && io.stdin.isTerminal) {
    throw new UsageError('There is no input. Name a file, pipe data in, or give - to type it.');
  }
  return file === '-' ? undefined : file;
}

/** A module's folder stands for its manifest. */
export function fileOrManifest(path: string): string {
  return path === '-' ? path : accessFile('read', path, () => findManifest(intendedPath(path)));
}

/** Stops past the limit, because a pipe or a device does not tell its size. */
function readBounded(path: string, limit: number): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const chunks: Uint8Array[] = [];
    let wanted = Math.min(fstatSync(descriptor).size, limit) + 1;
    for (let size = 0; size <= limit; wanted = CHUNK_SIZE) {
      const chunk = Buffer.allocUnsafe(wanted);
      const length = readSync(descriptor, chunk, 0, wanted, null);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      size += length;
    }
    return chunks.length === 1 ? (chunks[0] as Uint8Array) : Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

function withinLimit(input: InputFile, maxSize: number): InputFile {
  inFile(input.name, () => checkSize('The input', input.bytes.length, maxSize));
  return input;
}

export function readFile(path: string, { maxSize = DEFAULT_MAX_SIZE }: Flags): InputFile {
  const bytes = accessFile('read', path, () => readBounded(path, maxSize));
  return withinLimit({ name: path, path, bytes }, maxSize);
}

/** Reads FILE, or standard input if there is none or it is `-`. */
export async function readInputFile(
  io: Io,
  file: string | undefined,
  { maxSize = DEFAULT_MAX_SIZE }: Flags,
): Promise<InputFile> {
  const path = inputPath(io, file);
  if (path !== undefined) return readFile(path, { maxSize });
  const bytes = await readAll(io.stdin, maxSize);
  return withinLimit({ name: inputName(file), path: undefined, bytes }, maxSize);
}

/** A file of any format, with the options to read it by. */
export interface DataInput extends InputFile {
  /** Their `format` is undefined if nothing tells it. Reading then fails, and says so. */
  readonly options: DataInputOptions;
}

export async function readDataInput(
  { io, reporter, progress }: Context,
  file: string | undefined,
  flags: Flags,
): Promise<DataInput> {
  const input = await readInputFile(io, file, flags);
  const { name, path, bytes } = input;
  progress.working(name, bytes.length);
  const onWarning = reporter.warningsFor(name);
  const { encoding } = flags;
  const from =
    flags.from ?? inFile(name, () => detectFormat(bytes, { file: path, encoding, onWarning }));
  return { ...input, options: inputOptions({ ...flags, from }, path, onWarning) };
}

export function isPowerShell(format: FormatName): boolean {
  return formats[format].writeOptions.includes('languageMode');
}

/** With PowerShell output, --language-mode says what to write, and must not narrow what is read. */
export function readingOptions({ options }: DataInput, to: FormatName): DataInputOptions {
  return isPowerShell(to) ? { ...options, languageMode: undefined } : options;
}

export function requireOneStandardInput(files: readonly string[]): void {
  if (files.indexOf('-') !== files.lastIndexOf('-'))
    throw new UsageError('Only one of the files can be -, standard input.');
}

export async function readDataInputs(
  context: Context,
  files: readonly string[],
  flags: Flags,
): Promise<DataInput[]> {
  requireOneStandardInput(files);
  const inputs: DataInput[] = [];
  for (const file of files) inputs.push(await readDataInput(context, file, flags));
  return inputs;
}
