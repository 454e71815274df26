import { leaf, map, UNRESOLVED, type MapValue, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { evaluateScript, evaluateStatement } from '@psdata/reader/internal';
import { HASHTABLE, NULL } from '@psdata/rules/internal';
import type { Script, Statement } from '@psdata/syntax';
import { unlessRefused } from '@psdata/text/internal';
import { MANIFEST_KEYS, type ManifestKey, type ManifestKeyName } from './keys.js';
import { isResolved, isUnset, itemsOf, lookUp } from './values.js';

export interface KeyedValue {
  readonly key: ManifestKey;
  readonly value: Value;
}

/** A manifest's table, read as the module loader reads it. */
export interface EvaluatedManifest {
  readonly table: MapValue;
  /** The keys that the loader does not take for absent. A value may depend on the machine. */
  readonly entries: readonly KeyedValue[];
  /** The value of one of `entries`. */
  readonly get: (name: ManifestKeyName) => Value | undefined;
  /** The known values of the keys that hold one of these kinds. A list gives each of its items. */
  readonly valuesOf: (...kinds: ManifestKey['holds'][]) => KeyedValue[];
}

/** If the whole cannot be evaluated, as with a duplicate key, the sound entries are still judged. */
export function evaluateManifest(
  text: string,
  root: Script,
  limits: ParseNodeOptions,
): readonly Value[] | undefined {
  const options = { ...limits, unresolved: 'keep' } as const;
  const whole = unlessRefused(() => evaluateScript({ text, root }, options));
  if (whole) return whole.kind === 'list' ? whole.items : [whole];
  const [table] = root.statements;
  if (table?.kind !== 'table') return undefined;
  const part = (node: Statement): Value =>
    unlessRefused(() => evaluateStatement(text, node, options)) ?? leaf(UNRESOLVED, '');
  const keys = table.entries.map(({ key }) => part(key));
  const values = table.entries.map(({ value }) => part(value));
  return [map(keys, values, HASHTABLE, table.start, table.end)];
}

/** Undefined unless the output is one table. */
export function manifestOf(output: readonly Value[]): EvaluatedManifest | undefined {
  const [table, second] = output.filter(isResolved);
  if (table?.kind !== 'map' || second) return undefined;
  const entries = MANIFEST_KEYS.flatMap((key): KeyedValue[] => {
    const value = key.path.split('.').reduce(lookUp, table);
    // Where a key takes files of one type, the loader takes '' for the name of a file.
    return !value || (key.extension ? value.type === NULL : isUnset(value)) ? [] : [{ key, value }];
  });
  const known = entries.flatMap(({ key, value }) =>
    (key.isList ? itemsOf(value) : [value].filter(isResolved)).map((item) => ({
      key,
      value: item,
    })),
  );
  return {
    table,
    entries,
    get: (name) => entries.find(({ key }) => key.name === name)?.value,
    valuesOf: (...kinds) => known.filter(({ key }) => kinds.includes(key.holds)),
  };
}
