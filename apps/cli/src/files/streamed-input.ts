// An input that is read a piece at a time, and perhaps more than once.
import type { StreamSource } from '@psdata/formats';
import { Spool } from '@psdata/text/node';
import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';
import type { Context } from '../commands/context.js';
import { accessFile, inPlainWords } from '../terminal/failures.js';
import type { Progress } from '../terminal/progress.js';
import { inputName, inputPath } from './input-file.js';
import { capYoungGeneration } from './young-generation.js';

const CHUNK_SIZE = 262_144;

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/**
 * A file is read from its start to the `size` that it had, so that all passes agree and output that
 * is appended to it is not read. Without a size, the reading goes on from where it is.
 */
async function* chunksOf(
  path: string,
  descriptor: number,
  size?: number,
): AsyncGenerator<Uint8Array> {
  try {
    for (let at = 0; at < (size ?? Infinity);) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, (size ?? Infinity) - at));
      const position = size === undefined ? null : at;
      const { bytesRead } = await promisify(read)(descriptor, buffer, 0, buffer.length, position);
      if (bytesRead === 0) return;
      at += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    throw inPlainWords(error, 'read', path);
  }
}

export class StreamedInput {
  /** The path, or `<stdin>`. */
  readonly name: string;
  /** Undefined for standard input. */
  readonly path: string | undefined;
  readonly source: StreamSource;
  /** How many bytes the latest pass has read. */
  position = 0;
  readonly #progress: Progress;
  readonly #descriptor: number | undefined;
  readonly #copy = new Spool();
  #pass = 1;

  constructor({ io, progress }: Context, file: string | undefined) {
    this.name = inputName(file);
    this.#progress = progress;
    const path = (this.path = inputPath(io, file));
    if (path === undefined) {
      const chunks = io.stdin.chunks();
      // Whoever types the input does not need to be told how far it has come.
      this.source = io.stdin.isTerminal ? chunks : this.#watched(chunks);
      return;
    }
    const descriptor = (this.#descriptor = accessFile('read', path, () => openSync(path, 'r')));
    const stats = fstatSync(descriptor);
    // The files of /proc claim to be empty.
    this.source =
      stats.isFile() && stats.size > 0
        ? () => this.#watched(chunksOf(path, descriptor, stats.size), stats.size)
        : this.#watched(chunksOf(path, descriptor));
  }

  /** Whether more of it may be slow to come. */
  get isPipe(): boolean {
    return typeof this.source !== 'function';
  }

  /** Copies a pipe to the disk, where it can be read again. */
  async spool(chunks: AsyncIterable<string | Uint8Array>): Promise<StreamSource> {
    const copy = this.#copy;
    for await (const chunk of chunks)
      accessFile('write', `a copy of ${this.name} in ${tmpdir()}`, () =>
        copy.append(chunk as Uint8Array),
      );
    return () => this.#watched(copy.pieces(), copy.length);
  }

  close(): void {
    this.#copy.close();
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  async *#watched(chunks: Chunks, size?: number): AsyncGenerator<Uint8Array> {
    this.position = 0;
    for await (const chunk of chunks) {
      this.#progress.reading(this.name, (this.position += chunk.length), size, this.#pass);
      if (this.position > CHUNK_SIZE) capYoungGeneration();
      yield chunk;
    }
    this.#pass++;
  }
}
