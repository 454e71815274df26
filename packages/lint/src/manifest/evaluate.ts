import type { MapValue, Value } from '@psdata/model/internal';
import { NULL } from '@psdata/rules/internal';
import { MANIFEST_KEYS, type ManifestKey, type ManifestKeyName } from './keys.js';
import { isResolved, isUnset, itemsOf, valueAt } from './values.js';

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

/** Undefined unless the output is one table. */
export function manifestOf(output: readonly Value[]): EvaluatedManifest | undefined {
  const [table, second] = output.filter(isResolved);
  if (table?.kind !== 'map' || second) return undefined;
  const entries = MANIFEST_KEYS.flatMap((key): KeyedValue[] => {
    const value = valueAt(table, key.path);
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
