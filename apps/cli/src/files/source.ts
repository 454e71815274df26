import { PSDataError } from '@psdata/text';
import { checkInputSize, DEFAULT_MAX_SIZE, withPlace } from '@psdata/text/internal';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { UsageError, withFile } from '../terminal/failures.js';
import type { Io } from '../terminal/io.js';

const CHUNK_SIZE = 65_536;

export interface Source {
  /** What messages call it. */
  readonly name: string;
  /** Standard input has none. */
  readonly path: string | undefined;
  readonly bytes: Uint8Array;
}

export function sourceName(file: string | undefined): string {
  return file === undefined || file === '-' ? '<stdin>' : file;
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
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

export interface SourceLimits {
  readonly maxSize?: number | undefined;
}

function withinLimit(source: Source, maxSize: number): Source {
  try {
    checkInputSize(source.bytes.length, { maxSize });
    return source;
  } catch (error) {
    throw inFile(source.name, error);
  }
}

export function readFile(path: string, { maxSize = DEFAULT_MAX_SIZE }: SourceLimits): Source {
  const bytes = withFile('read', path, () => readBounded(path, maxSize));
  return withinLimit({ name: path, path, bytes }, maxSize);
}

/** Reads FILE, or standard input if there is none or it is `-`. */
export async function readSource(
  io: Io,
  file: string | undefined,
  { maxSize = DEFAULT_MAX_SIZE }: SourceLimits,
): Promise<Source> {
  if (file === undefined && io.stdin.isTerminal) {
    throw new UsageError('There is no input. Name a file, pipe data in, or give - to type it.');
  }
  if (file !== undefined && file !== '-') return readFile(file, { maxSize });
  const bytes = await io.stdin.read(maxSize);
  return withinLimit({ name: sourceName(file), path: undefined, bytes }, maxSize);
}

function inFile(name: string, error: unknown): unknown {
  const isNameless = error instanceof PSDataError && error.file === undefined;
  return isNameless ? withPlace(error, { file: name }) : error;
}

/** Runs a step whose faults are those of one file or argument. */
export async function blaming<T>(name: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw inFile(name, error);
  }
}
