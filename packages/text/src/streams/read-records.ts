import type { InputOptions } from '../encodings/input.js';
import { PSDataError, withPlace } from '../errors/error.js';
import { frameOf } from '../errors/place.js';
import { DEFAULT_MAX_SIZE, tooLarge } from '../limits.js';
import { positionAfter, type Position } from '../line-map.js';
import { count } from '../options.js';
import type { RecordReader } from './records.js';
import { StreamDecoder, type StreamDecodeOptions } from './decoder.js';
import { piecesOf, type Chunk, type StreamSource } from './source.js';

/** A record longer than this is not looked at again until twice as much of it has come. */
const LONG_RECORD = 65_536;

/** The part of a stream that a reader is not yet done with. */
class Backlog<T> {
  readonly #reader: RecordReader<T>;
  readonly #decoder: StreamDecoder;
  readonly #maxSize: number;
  #text = '';
  #offset = 0;
  #start: Position = { line: 1, column: 1 };
  #awaitedLength = 0;

  constructor(reader: RecordReader<T>, options: InputOptions & StreamDecodeOptions) {
    this.#reader = reader;
    this.#decoder = new StreamDecoder(options);
    this.#maxSize = count('maxSize', options.maxSize ?? DEFAULT_MAX_SIZE);
  }

  /** Adds a piece, or ends the stream if there is none. */
  take(piece: Chunk | undefined, emit: (record: T) => void): void {
    try {
      this.#text += this.#decoder.decode(piece);
    } catch (error) {
      if (!(error instanceof PSDataError) || error.offset === undefined) throw error;
      // Without a frame: the text that shows a value to be a secret may be gone.
      const { line = 1, column = 1, offset } = error;
      const start = this.#positionAt(this.#text.length);
      const position = {
        line: start.line + line - 1,
        column: line > 1 ? column : start.column + column - 1,
      };
      const place = { ...position, offset: this.#offset + this.#text.length + offset };
      throw new PSDataError(error.code, error, place);
    }
    if (piece !== undefined && this.#text.length < this.#awaitedLength) return;
    try {
      this.#read(piece === undefined, emit);
    } catch (error) {
      throw error instanceof PSDataError ? this.#placed(error) : error;
    }
    const { length } = this.#text;
    this.#awaitedLength = length > LONG_RECORD ? Math.min(2 * length, this.#maxSize + 1) : 0;
  }

  #read(isEnd: boolean, emit: (record: T) => void): void {
    while (this.#text.length > this.#maxSize) {
      if (this.#offer(this.#text.slice(0, this.#maxSize), false, emit) > 0) continue;
      const reason = tooLarge('The record that starts here is larger', this.#maxSize);
      throw new PSDataError('MAX_SIZE', reason, { offset: 0 });
    }
    this.#offer(this.#text, isEnd, emit);
  }

  #offer(all: string, isEnd: boolean, emit: (record: T) => void): number {
    // A CR may be half of a line end.
    const text = !isEnd && all.endsWith('\r') ? all.slice(0, -1) : all;
    const used = this.#reader({ text, isEnd }, emit);
    this.#start = this.#positionAt(used);
    this.#offset += used;
    this.#text = this.#text.slice(used);
    return used;
  }

  #positionAt(offset: number): Position {
    // Between CR and LF, the line has not ended yet.
    const isInLineEnd = offset > 0 && this.#text.startsWith('\r\n', offset - 1);
    return positionAfter(this.#start, this.#text.slice(0, isInLineEnd ? offset - 1 : offset));
  }

  /** A reader's fault, at its place in the whole stream. */
  #placed(error: PSDataError): PSDataError {
    const { offset, frame } = error;
    if (offset === undefined) return error;
    const position = this.#positionAt(offset);
    return withPlace(error, {
      ...position,
      offset: this.#offset + offset,
      ...(frame !== undefined && { frame: frameOf(this.#text, offset, position) }),
    });
  }
}

function* batchOf<T>(backlog: Backlog<T>, piece?: Chunk): Generator<T[]> {
  const records: T[] = [];
  try {
    backlog.take(piece, (record) => records.push(record));
  } finally {
    // The records before a fault are still good.
    if (records.length > 0) yield records;
  }
}

/**
 * The records of a stream, in batches, as waiting for each would be slow. It reads on only when
 * the next batch is asked for. `maxSize` bounds the text of one record.
 */
export async function* readRecords<T>(
  source: StreamSource,
  reader: RecordReader<T>,
  options: InputOptions & StreamDecodeOptions,
): AsyncGenerator<T[]> {
  const backlog = new Backlog(reader, options);
  for await (const piece of piecesOf(source)) yield* batchOf(backlog, piece);
  yield* batchOf(backlog);
}
