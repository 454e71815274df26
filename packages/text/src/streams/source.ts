import { PSDataError } from '../errors/error.js';

export type Chunk = string | Uint8Array;
export type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/**
 * An input that comes in pieces, such as a Node or web stream of bytes or of strings. Give a
 * function that opens the stream if it can be read more than once, as a file can.
 */
export type StreamSource = Chunks | (() => Chunks);

/** Small enough that what is made of one piece is freed while it is young. */
const PIECE_LENGTH = 65_536;

function isChunk(value: unknown): value is Chunk {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}

function notAStream(): PSDataError {
  const reason =
    'The input must be a stream of strings or of Uint8Arrays, or a function that opens one.';
  return new PSDataError('INVALID_OPTION', reason);
}

export function isRepeatable(source: StreamSource): boolean {
  return typeof source === 'function' || isChunk(source);
}

/** One reading of a source, in pieces of a bounded size. A whole text is a source too. */
export async function* piecesOf(source: StreamSource): AsyncGenerator<Chunk> {
  const opened: unknown = typeof source === 'function' ? source() : source;
  const chunks = Object(isChunk(opened) ? [opened] : opened) as Chunks;
  if (!(Symbol.asyncIterator in chunks || Symbol.iterator in chunks)) throw notAStream();
  let kind: string | undefined;
  for await (const chunk of chunks) {
    if (!isChunk(chunk) || (kind ??= typeof chunk) !== typeof chunk) throw notAStream();
    for (let at = 0; at < chunk.length; at += PIECE_LENGTH) {
      const end = at + PIECE_LENGTH;
      yield typeof chunk === 'string' ? chunk.slice(at, end) : chunk.subarray(at, end);
    }
  }
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}
