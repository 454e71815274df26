import type { PlainValue, PSNode } from '@psdata/model';
import { list, nodeOf, valueToJS, type Value } from '@psdata/model/internal';
import { readDirectly } from '../xml/direct.js';
import { readDocument } from '../xml/document.js';
import type { Element } from '../xml/elements.js';
import { locating } from '../xml/faults.js';
import { xmlText } from '../xml/input.js';
import { checkExpansion, type Outcome } from './expansion.js';
import { readElement } from './members.js';
import { ObjectReader } from './object-reader.js';
import { limitsOf, type Limits, type ParseNodesOptions, type ParseOptions } from './options.js';
import { References, referredIds } from './references.js';

type Ids = ReadonlySet<string> | undefined;

/** Each child of the root, converted as soon as it is whole. */
function readObjects<T>(
  text: string,
  ids: Ids,
  limits: Limits,
  convert: (value: Value) => T,
): { results: T[]; references: References } {
  const start = (): [T[], ObjectReader] => [
    [],
    new ObjectReader(limits.maxDepth, new References(ids)),
  ];
  let [results, reader] = start();
  const onElement = (element: Element): unknown => results.push(convert(readElement(element)));
  if (!readDirectly(text, reader, onElement)) {
    [results, reader] = start();
    readDocument(text, reader, onElement);
  }
  return { results, references: reader.references };
}

function readAll(text: string, ids: Ids, limits: Limits, outcome: Outcome): Value[] {
  const { results, references } = readObjects(text, ids, limits, (value) => value);
  checkExpansion(results, references.targets, limits, outcome);
  return results;
}

function readPlain(text: string, options: ParseOptions): PlainValue[] {
  const limits = limitsOf(options);
  const ids = referredIds(text);
  if (ids?.size !== 0) {
    return valueToJS(list(readAll(text, ids, limits, 'plain')), options) as PlainValue[];
  }
  // Where no object refers to another, each can be converted and let go at once.
  return readObjects(text, ids, limits, (value) => valueToJS(value, options)).results;
}

/** The objects of a CLIXML document as plain values. A reference gives the very same object. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): PlainValue[] {
  const text = xmlText(input, options);
  return locating(text, () => readPlain(text, options));
}

/** The objects of a CLIXML document as nodes, which keep .NET types and exact values. */
export function parseNodes(input: string | Uint8Array, options: ParseNodesOptions = {}): PSNode[] {
  const text = xmlText(input, options);
  return locating(text, () =>
    readAll(text, referredIds(text), limitsOf(options), 'nodes').map(nodeOf),
  );
}
