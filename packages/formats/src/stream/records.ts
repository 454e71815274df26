// Converts a list one record at a time, between two formats that allow it.
import { list, nodeOf, type PathStep, type Value } from '@psdata/model/internal';
import type { StreamSource } from '@psdata/text';
import { readRecords, type RecordReader } from '@psdata/text/internal';
import { EMPTY_INPUT, inFile, writeOutput } from '../entry-points.js';
import type { Format, RecordWriter } from '../format.js';
import type { CommonReadOptions, CommonWriteOptions } from '../options.js';
import { withOptionAdvice } from '../reshape/advice.js';
import { recordFilter } from '../reshape/record-filter.js';
import { reshape } from '../reshape/reshape.js';
import { gather } from '../shared/pipeline.js';
import { checkPlainTree } from '../shared/plain-tree.js';
import { Lookahead } from './lookahead.js';

export interface RecordConversion {
  readonly from: Format;
  readonly to: Format;
  readonly reading: CommonReadOptions;
  readonly writing: CommonWriteOptions;
  readonly writer: RecordWriter;
}

/** A batch of small records that refer to a large one can have a huge output. */
const LONGEST_PIECE = 1_048_576;

type Batches = AsyncIterable<Value[]>;
type Step = (record: Value, steps: readonly PathStep[]) => string;

function warningIfEmpty(read: RecordReader<Value>, { onWarning }: CommonReadOptions): typeof read {
  let isEmpty = true;
  return (window, emit) => {
    isEmpty &&= !/\S/.test(window.text);
    if (isEmpty && window.isEnd) onWarning?.(EMPTY_INPUT);
    return read(window, emit);
  };
}

async function* readBatches(
  source: StreamSource,
  from: Format,
  options: CommonReadOptions,
): Batches {
  try {
    if (from.pipeline) yield* from.pipeline.read(source, options);
    else if (from.recordReader)
      yield* readRecords(source, warningIfEmpty(from.recordReader(options), options), options);
  } catch (error) {
    throw inFile(error, options);
  }
}

/** One pass over all the records. It gives what `step` makes of each batch, up to any fault. */
async function* pass(
  batches: Batches,
  { to, reading, writing }: RecordConversion,
  step: Step,
): AsyncGenerator<string> {
  const filter = recordFilter(reading);
  let index = 0;
  for await (const batch of batches) {
    let text = '';
    try {
      for (const record of batch) {
        const steps = [index++];
        const picked = filter.apply(record, steps);
        if (!to.pipeline) checkPlainTree(picked, writing, steps);
        text += step(picked, steps);
        if (text.length < LONGEST_PIECE) continue;
        const piece = text;
        text = '';
        yield piece;
      }
    } catch (error) {
      throw withOptionAdvice(error);
    } finally {
      if (text) yield text;
    }
  }
  filter.end();
}

/** In a pipeline one object is no list, so it takes a second to know that there is a list. */
async function singleValue(
  batches: Lookahead<Value[]>,
  { from, to, reading }: RecordConversion,
): Promise<unknown> {
  if (!from.pipeline && !to.pipeline) return undefined;
  const records = (await batches.peek(2)).flat();
  if (records.length > 1) return undefined;
  const root = from.pipeline ? gather(records.map(nodeOf), reading) : nodeOf(list(records));
  return reshape(root, reading);
}

export async function* convertRecords(
  source: StreamSource,
  conversion: RecordConversion,
): AsyncGenerator<string> {
  const { from, to, reading, writing, writer } = conversion;
  const batches = new Lookahead(readBatches(source, from, reading));
  try {
    const single = await singleValue(batches, conversion);
    if (single) {
      yield writeOutput(single, writing, to);
      return;
    }
    const write: Step = (record, steps) => writer.write(record, steps);
    if (writer.survey) {
      yield* pass(batches, conversion, (record, steps) => (writer.survey?.(record, steps), ''));
      // The first pass has given the warnings.
      const quiet = { ...reading, onWarning: undefined };
      yield* pass(readBatches(source, from, quiet), { ...conversion, reading: quiet }, write);
    } else yield* pass(batches, conversion, write);
    const end = writer.end();
    if (end) yield end;
  } finally {
    await batches.close();
  }
}
