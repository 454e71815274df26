// Pairs the messages of a translation with those of the same file in the folder en-US.
import { keyIdentity, type MapValue, type Value } from '@psdata/model/internal';
import { parseTokenized } from '@psdata/syntax/internal';
import { foldCase } from '@psdata/rules/internal';
import { entryNamed, readText } from '../files.js';
import { folderOf, segmentsOf } from '../manifest/paths.js';
import type { CheckOptions } from '../options.js';
import { dataOf, evaluateFile } from './evaluate-file.js';
import { cultureKindOf } from './loader.js';

export const REFERENCE_CULTURE = 'en-US';

export interface Entry {
  readonly key: Value;
  readonly value: Value;
}

/** A table of the translation, and the one at the same place in the reference. */
export interface TablePair {
  readonly table: MapValue;
  readonly shared: readonly { readonly own: Entry; readonly reference: Entry }[];
  readonly added: readonly Entry[];
  readonly lacking: readonly Entry[];
}

function readReference({ file, files, maxDepth, maxSize }: CheckOptions): Value | undefined {
  const [name = '', culture = ''] = segmentsOf(file ?? '').reverse();
  if (
    !files ||
    file === undefined ||
    !cultureKindOf(culture) ||
    foldCase(culture) === foldCase(REFERENCE_CULTURE)
  )
    return undefined;
  const folder = entryNamed(files, folderOf(folderOf(file)), REFERENCE_CULTURE);
  const path = folder === undefined ? undefined : entryNamed(files, folder, name);
  const text = path === undefined ? undefined : readText(files, path);
  const tree = text === undefined ? undefined : parseTokenized(text, { maxDepth });
  if (!tree || tree.diagnostics.length) return undefined;
  return dataOf(evaluateFile(tree.text, tree.root, { maxDepth, maxSize }), tree.root);
}

function entriesOf({ keys, values }: MapValue): Map<unknown, Entry> {
  return new Map(
    keys.map((key, index) => [keyIdentity(key), { key, value: values[index] as Value }]),
  );
}

function pairTables(table: Value | undefined, reference: Value | undefined): TablePair[] {
  if (table?.kind !== 'map' || reference?.kind !== 'map') return [];
  const [ours, theirs] = [entriesOf(table), entriesOf(reference)];
  const without = (all: typeof ours, others: typeof ours): Entry[] =>
    [...all].filter(([identity]) => !others.has(identity)).map(([, entry]) => entry);
  const shared = [...ours].flatMap(([identity, own]) => {
    const other = theirs.get(identity);
    return other ? { own, reference: other } : [];
  });
  return [
    { table, shared, added: without(ours, theirs), lacking: without(theirs, ours) },
    ...shared.flatMap((pair) => pairTables(pair.own.value, pair.reference.value)),
  ];
}

/** Empty unless the file is in a culture's folder, and has a sound counterpart. */
export function translationOf(data: () => Value | undefined, options: CheckOptions): TablePair[] {
  const reference = readReference(options);
  return reference ? pairTables(data(), reference) : [];
}
