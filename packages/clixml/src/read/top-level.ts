// The top-level objects of a document, each converted and let go as soon as it is whole.
import type { PlainValue } from '@psdata/model';
import { valueToJS, type Value } from '@psdata/model/internal';
import type { RecordReader } from '@psdata/text/internal';
import { documentReader } from '../xml/document.js';
import { expansionCheck, type Outcome, type Scope } from './expansion.js';
import { readElement } from './members.js';
import { ObjectReader } from './object-reader.js';
import { limitsOf, type ParseNodesOptions, type ParseOptions } from './options.js';
import type { ReferenceCounts } from './reference-counts.js';
import { References } from './references.js';

/** What is known of a document before it is read. */
export interface Outlook {
  readonly counts: ReferenceCounts | undefined;
  readonly scope: Scope;
}

function topLevelReader<T>(
  { counts: surveyed, scope }: Outlook,
  options: ParseNodesOptions,
  outcome: Outcome,
  convert: (value: Value) => T,
): RecordReader<T> {
  const limits = limitsOf(options);
  const counts = surveyed?.isKnown ? surveyed : undefined;
  // A node that is shared for no reason would be written back in another form.
  const references = new References(counts, counts !== undefined || outcome === 'plain');
  const check = counts?.isEmpty ? undefined : expansionCheck(limits, outcome, scope);
  return documentReader(new ObjectReader(limits.maxDepth, references), (element) => {
    const value = readElement(element);
    check?.(value);
    return convert(value);
  });
}

export function valueReader(outlook: Outlook, options: ParseNodesOptions): RecordReader<Value> {
  return topLevelReader(outlook, options, 'nodes', (value) => value);
}

export function plainReader(outlook: Outlook, options: ParseOptions): RecordReader<PlainValue> {
  const shared = new WeakMap<Value, PlainValue>();
  return topLevelReader(outlook, options, 'plain', (value) => valueToJS(value, options, shared));
}
