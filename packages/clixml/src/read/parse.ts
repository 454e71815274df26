import type { PlainValue, PSNode } from '@psdata/model';
import { nodeOf } from '@psdata/model/internal';
import { allRecords, type RecordReader } from '@psdata/text/internal';
import { xmlText } from '../xml/input.js';
import type { ParseNodesOptions, ParseOptions } from './options.js';
import { ReferenceCounts } from './reference-counts.js';
import { plainReader, valueReader, type Outlook } from './top-level.js';

function readAll<T>(
  input: string | Uint8Array,
  options: ParseOptions,
  readerOf: (outlook: Outlook, options: ParseOptions) => RecordReader<T>,
): T[] {
  const text = xmlText(input, options);
  const read = readerOf({ counts: new ReferenceCounts().add(text), scope: 'document' }, options);
  return allRecords(text, read);
}

/** The objects of a CLIXML document as plain values. A reference gives the very same object. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): PlainValue[] {
  return readAll(input, options, plainReader);
}

/** The objects of a CLIXML document as nodes, which keep .NET types and exact values. */
export function parseNodes(input: string | Uint8Array, options: ParseNodesOptions = {}): PSNode[] {
  return readAll(input, options, valueReader).map(nodeOf);
}
