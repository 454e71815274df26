// Bytes that may be too many to hold in memory at once.
import { closeSync, openSync, readSync, statSync } from 'node:fs';

const PIECE_SIZE = 1_048_576;

export interface Content {
  readonly length: number;
  /** All the bytes, from the first. A piece may be overwritten by the next. */
  pieces(): Iterable<Uint8Array>;
}

export function contentOfBytes(bytes: Uint8Array): Content {
  return { length: bytes.length, pieces: () => [bytes] };
}

/** One buffer serves all the pieces, as new ones would pile up faster than they are freed. */
export function* piecesOfDescriptor(descriptor: number): Generator<Uint8Array> {
  const piece = Buffer.allocUnsafe(PIECE_SIZE);
  for (let at = 0; ;) {
    const length = readSync(descriptor, piece, 0, PIECE_SIZE, at);
    if (length === 0) return;
    at += length;
    yield piece.subarray(0, length);
  }
}

export function contentOfFile(path: string): Content {
  return {
    length: statSync(path).size,
    *pieces() {
      const descriptor = openSync(path, 'r');
      try {
        yield* piecesOfDescriptor(descriptor);
      } finally {
        closeSync(descriptor);
      }
    },
  };
}
