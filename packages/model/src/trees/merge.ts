import { CUSTOM_OBJECT, HASHTABLE, OBJECT_ARRAY, STRING } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { checkOptions, choice } from '@psdata/text/internal';
import type { PSNode } from '../nodes/ps-node.js';
import { nodeOf } from '../nodes/views.js';
import { elementType, genericParts } from '../types/type-names.js';
import { isAssignable } from '../types/type-relations.js';
import { list, map, type ListValue, type MapValue, type Value } from '../values/value.js';
import { createFingerprint, createItemLabeler } from './fingerprints.js';
import { pairByLabel, pairKeys } from './pairing.js';
import { hasItems, keyOption, treeOf } from './tree-of.js';

export interface MergeOptions {
  /**
   * What a later list does to an earlier one: take its place, add all its items, or add those
   * that are not there yet.
   * @defaultValue `'replace'`
   */
  readonly lists?: 'replace' | 'append' | 'union' | undefined;
  /** Maps in lists are merged if they have the same value under this key, and added if it is new. */
  readonly key?: string | undefined;
}

const allFit = (values: readonly Value[], type: string | undefined): boolean =>
  type === undefined || values.every((value) => isAssignable(value.type, type));

/** The list with other items. It keeps its type if that can hold them. */
function withItems(base: ListValue, items: readonly Value[]): ListValue {
  const itemType = elementType(base.type) ?? genericParts(base.type)?.arguments[0];
  return list(items, allFit(items, itemType) ? base.type : OBJECT_ARRAY);
}

/** The map with other entries. It keeps its type if that can hold them. */
function withEntries(base: MapValue, keys: readonly Value[], values: readonly Value[]): MapValue {
  const [keyType, valueType] =
    base.type === CUSTOM_OBJECT ? [STRING] : (genericParts(base.type)?.arguments ?? []);
  if (!allFit(keys, keyType) || !allFit(values, valueType)) return map(keys, values, HASHTABLE);
  return { ...map(keys, values, base.type), ...(base.extra && { extra: base.extra }) };
}

/**
 * Lays values over one another; later ones win. Maps merge at every depth. Keys ignore case, and
 * keep their first spelling and place. A layer that is `undefined` or `null` adds nothing.
 *
 * @example merge([defaults, production], { key: 'NodeName' }).toJS()
 */
export function merge(layers: readonly unknown[], options: MergeOptions = {}): PSNode {
  if (!Array.isArray(layers))
    throw new PSDataError('INVALID_OPTION', 'merge takes an array of layers: merge([a, b]).');
  checkOptions(options);
  const lists = choice('lists', options.lists ?? 'replace', ['replace', 'append', 'union']);
  const labelOf = createItemLabeler(keyOption(options.key));
  const fingerprint = createFingerprint({ ignoreCase: true });

  function mergeMaps(base: MapValue, layer: MapValue): Value {
    const keys = [...base.keys];
    const values = [...base.values];
    pairKeys(base, layer).forEach((partner, index) => {
      const value = layer.values[index] as Value;
      if (partner !== undefined) values[partner] = mergeTwo(values[partner] as Value, value);
      else values[keys.push(layer.keys[index] as Value) - 1] = value;
    });
    return withEntries(base, keys, values);
  }

  function mergeLists(base: ListValue, layer: ListValue): Value {
    const labels = layer.items.map(labelOf);
    if (lists === 'replace' && labels.every((label) => label === undefined)) return layer;
    const items = base.items.filter((item) => lists !== 'replace' || labelOf(item) !== undefined);
    const present = new Set(lists === 'union' ? items.map(fingerprint) : []);
    pairByLabel(items.map(labelOf), labels).forEach((partner, index) => {
      const item = layer.items[index] as Value;
      if (partner !== undefined) items[partner] = mergeTwo(items[partner] as Value, item);
      else if (lists !== 'union') items.push(item);
      else if (!present.has(fingerprint(item))) {
        present.add(fingerprint(item));
        items.push(item);
      }
    });
    return withItems(base, items);
  }

  function mergeTwo(base: Value, layer: Value): Value {
    if (base.kind === 'map' && layer.kind === 'map') return mergeMaps(base, layer);
    return hasItems(base) && hasItems(layer) ? mergeLists(base, layer) : layer;
  }

  const values = layers
    .filter((layer) => layer !== undefined)
    .map(treeOf)
    .filter((value) => value.kind !== 'leaf' || value.value !== null);
  return nodeOf(values.length > 0 ? values.reduce(mergeTwo) : map([], []));
}
