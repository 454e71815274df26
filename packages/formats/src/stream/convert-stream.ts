import { DEFAULT_MAX_SIZE, type StreamSource } from '@psdata/text';
import {
  checkInputSize,
  choice,
  isRepeatable,
  joinBytes,
  piecesOf,
  StreamDecoder,
  unlessRefused,
  type Chunk,
} from '@psdata/text/internal';
import {
  readAnyFormat,
  splitOptions,
  write,
  type ConvertOptions,
  type WriteOptions,
} from '../convert.js';
import { detectFormat } from '../detect.js';
import { inFile } from '../entry-points.js';
import type { Format } from '../format.js';
import { FORMAT_NAMES, REGISTRY, type FormatName } from '../registry.js';
import { expansionError } from '../shared/expansion.js';
import { Lookahead } from './lookahead.js';
import { convertRecords } from './records.js';

export interface ConvertStreamOptions extends ConvertOptions {
  /** Options for the writing alone, such as another `delimiter` than the input has. */
  readonly output?: Omit<WriteOptions, 'format'> | undefined;
  /** Is told the format of the input, once that is known. */
  readonly onFormat?: ((format: FormatName) => void) | undefined;
  /**
   * CLIXML input and CSV output take more than one pass. If the source is not a function, this
   * stores all of it, and gives a function that reads it again.
   * @defaultValue it is kept in memory
   */
  readonly spool?:
    ((source: AsyncIterable<string | Uint8Array>) => Promise<StreamSource>) | undefined;
}

/** How much of an input is looked at to tell its format. */
const OPENING_LENGTH = 1_048_576;
/** Past `maxSize`, references may make the output this many times as large as the input. */
const MAX_GROWTH = 100;

function join(pieces: readonly Chunk[]): Chunk {
  return typeof pieces[0] === 'string' ? pieces.join('') : joinBytes(pieces as Uint8Array[]);
}

/** Pieces that can be kept, although the source may use its buffer again. */
async function* copiesOf(source: StreamSource): AsyncGenerator<Chunk> {
  for await (const piece of piecesOf(source)) yield join([piece]);
}

async function keepInMemory(source: AsyncIterable<Chunk>): Promise<StreamSource> {
  const pieces: Chunk[] = [];
  for await (const piece of source) pieces.push(piece);
  return () => pieces;
}

/** The format of an input, if it can be read a record at a time. */
async function recordFormat(
  input: Lookahead<Chunk>,
  options: ConvertOptions,
): Promise<FormatName | undefined> {
  const { file, encoding } = options;
  const from = options.from && choice('from', options.from, FORMAT_NAMES);
  const named = from ?? detectFormat('', { file });
  const given: Format | undefined = named && REGISTRY[named];
  if (given && !given.pipeline) return given.recordReader && named;

  const opening = join(await input.peek(OPENING_LENGTH));
  const decoder = new StreamDecoder({ encoding });
  const text = unlessRefused(
    () => decoder.decode(opening) + (input.isAtEnd ? decoder.decode() : ''),
  );
  const name = text && (from ?? detectFormat(text, { file }));
  if (!name) return undefined;
  const found: Format = REGISTRY[name];
  return (found.pipeline?.isDocument(text, options) ?? found.recordReader) ? name : undefined;
}

async function readWhole(input: Lookahead<Chunk>, options: ConvertOptions): Promise<Chunk> {
  const pieces: Chunk[] = [];
  let size = 0;
  for await (const piece of input) {
    try {
      checkInputSize((size += piece.length), options);
    } catch (error) {
      throw inFile(error, options);
    }
    pieces.push(piece);
  }
  return join(pieces);
}

/** Each record is within `maxSize`, but many small ones can all refer to one that is large. */
async function* withBoundedGrowth(
  source: StreamSource,
  convert: (source: StreamSource) => AsyncIterable<string>,
  { maxSize = DEFAULT_MAX_SIZE }: ConvertOptions,
): AsyncGenerator<string> {
  let [read, written] = [0, 0];
  async function* counted(): AsyncGenerator<Chunk> {
    let length = 0;
    for await (const piece of piecesOf(source)) {
      read = Math.max(read, (length += piece.length));
      yield piece;
    }
  }
  for await (const text of convert(counted)) {
    if ((written += text.length) > maxSize + MAX_GROWTH * read) throw expansionError(maxSize);
    yield text;
  }
}

/**
 * As `convert`, for an input of any size. The output comes in pieces, and the input is read only as
 * they are asked for. From CLIXML, JSON Lines or CSV to one of these, JSON or YAML, it holds one
 * record at a time, and `maxSize` bounds each. Other input is read whole.
 */
export async function* convertStream(
  source: StreamSource,
  options: ConvertStreamOptions,
): AsyncGenerator<string, void> {
  const { reading, writing: common } = splitOptions(options);
  const { output, onFormat, spool = keepInMemory } = options;
  const writing = { ...common, ...output, format: common.format };
  const to: Format = REGISTRY[writing.format];
  const writer = to.recordWriter?.(writing);
  const input = new Lookahead(copiesOf(source));
  try {
    const name = writer && (await recordFormat(input, reading));
    if (!name) {
      yield write(
        readAnyFormat(await readWhole(input, reading), reading, 'from', onFormat),
        writing,
      );
      return;
    }
    onFormat?.(name);
    const from: Format = REGISTRY[name];
    let records: StreamSource = input;
    if (isRepeatable(source)) {
      await input.close();
      records = source;
    } else if (from.pipeline ?? writer.survey) records = await spool(input);
    const convert = (given: StreamSource): AsyncIterable<string> =>
      convertRecords(given, { from, to, reading, writing, writer });
    yield* from.pipeline ? withBoundedGrowth(records, convert, reading) : convert(records);
  } finally {
    await input.close();
  }
}
