import type { PlainValue, PSNode } from '@psdata/model';
import { nodeOf, type Value } from '@psdata/model/internal';
import { PSDataError, type StreamSource } from '@psdata/text';
import { checkOptions, isRepeatable, readRecords, type RecordReader } from '@psdata/text/internal';
import { declaredEncoding } from '../xml/input.js';
import type { ParseNodesOptions, ParseOptions } from './options.js';
import { ReferenceCounts } from './reference-counts.js';
import { plainReader, valueReader, type Outlook } from './top-level.js';

/** A first pass, which looks for nothing but `<Ref>`. */
async function countReferences(
  source: StreamSource,
  { encoding, maxSize }: ParseNodesOptions,
): Promise<ReferenceCounts> {
  const counts = new ReferenceCounts();
  const count: RecordReader<never> = ({ text, isEnd }) => {
    const used = isEnd ? text.length : Math.max(0, text.lastIndexOf('<'));
    counts.add(text.slice(0, used));
    return used;
  };
  try {
    await readRecords(source, count, { encoding, maxSize, declaredEncoding }).next();
  } catch (error) {
    // The second pass meets the same fault, after the objects that come before it.
    if (!(error instanceof PSDataError)) throw error;
  }
  return counts;
}

async function* readBatches<T>(
  source: StreamSource,
  options: ParseOptions,
  readerOf: (outlook: Outlook, options: ParseOptions) => RecordReader<T>,
): AsyncGenerator<T[]> {
  checkOptions(options);
  const counts = isRepeatable(source) ? await countReferences(source, options) : undefined;
  const reader = readerOf({ counts, scope: 'object' }, options);
  yield* readRecords(source, reader, { ...options, declaredEncoding });
}

/** The values of the top-level objects, in batches. What references add is the caller's to bound. */
export function readValues(
  source: StreamSource,
  options: ParseNodesOptions,
): AsyncGenerator<Value[]> {
  return readBatches(source, options, (outlook) =>
    valueReader(outlook, { ...options, maxSize: Infinity }),
  );
}

/**
 * As `parse`, but one top-level object at a time, and `maxSize` bounds each. A source that is a
 * function is read twice, and then only the objects that a later one refers to stay in memory.
 */
export async function* iterate(
  source: StreamSource,
  options: ParseOptions = {},
): AsyncGenerator<PlainValue, void> {
  for await (const batch of readBatches(source, options, plainReader)) yield* batch;
}

/** As `iterate`, but with nodes, which keep .NET types and exact values. */
export async function* iterateNodes(
  source: StreamSource,
  options: ParseNodesOptions = {},
): AsyncGenerator<PSNode, void> {
  for await (const batch of readBatches(source, options, valueReader)) yield* batch.map(nodeOf);
}
