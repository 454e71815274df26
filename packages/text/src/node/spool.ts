import { randomUUID } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { piecesOfDescriptor } from './content.js';
import { removeFile } from './remove-file.js';

const MEMORY_SIZE = 4 * 1_048_576;

/**
 * Collects bytes of any length, to be read again or saved. Past 4 MiB they go to a private file that
 * has no name, so nothing is left behind even if the process is killed.
 */
export class Spool {
  readonly #folder: string;
  #inMemory: Uint8Array[] = [];
  #descriptor: number | undefined;
  #length = 0;

  /** The file takes its room on the disk of `folder`. */
  constructor(folder: string = tmpdir()) {
    this.#folder = folder;
  }

  get length(): number {
    return this.#length;
  }

  append(bytes: Uint8Array): void {
    if (this.#length < MEMORY_SIZE) this.#inMemory.push(Buffer.from(bytes));
    else writeFileSync(this.#descriptor ?? this.#open(), bytes);
    this.#length += bytes.length;
  }

  /** For a few bytes that only the rest can tell, such as a BOM. */
  prepend(bytes: Uint8Array): void {
    this.#inMemory.unshift(Buffer.from(bytes));
    this.#length += bytes.length;
  }

  /** All the bytes, from the first. A piece is overwritten by the next, so copy one that you keep. */
  *pieces(): Generator<Uint8Array, void> {
    yield Buffer.concat(this.#inMemory);
    if (this.#descriptor !== undefined) yield* piecesOfDescriptor(this.#descriptor);
  }

  /** Empties it, and gives the room on the disk back. */
  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#inMemory = [];
    this.#descriptor = undefined;
    this.#length = 0;
  }

  #open(): number {
    const path = join(this.#folder, `.psdata-${randomUUID()}`);
    this.#descriptor = openSync(path, 'wx+', 0o600);
    removeFile(path);
    return this.#descriptor;
  }
}
