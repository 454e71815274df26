import { HASHTABLE, ORDERED } from '@psdata/rules/internal';
import { duplicateKeyError } from '../javascript/faults.js';
import { keyCost } from '../types/conversions/context.js';
import { runtimeKey } from '../values/keys.js';
import { keyText } from '../values/key-text.js';
import { map, type MapValue, type Value } from '../values/value.js';
import type { OperatorContext } from './context.js';

/** Where each key of a table is, by its `runtimeKey`. A key that comes twice is an error. */
export function placesOfKeys(
  keys: readonly Value[],
  context: OperatorContext,
): Map<string, number> {
  const places = new Map<string, number>();
  keys.forEach((key, index) => {
    context.spend(keyCost(keyText(key)));
    const identity = runtimeKey(key);
    const earlier = keys[places.get(identity) ?? -1];
    if (earlier) throw duplicateKeyError(earlier, key);
    places.set(identity, index);
  });
  return places;
}

export function addTables(left: MapValue, right: MapValue, context: OperatorContext): Value {
  const keys = left.keys.concat(right.keys);
  placesOfKeys(keys, context);
  return map(keys, left.values.concat(right.values), left.type === ORDERED ? ORDERED : HASHTABLE);
}
