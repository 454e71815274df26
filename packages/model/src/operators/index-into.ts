import { HASHTABLE, INT32, NULL, ORDERED, STRING } from '@psdata/rules/internal';
import { keyCost } from '../types/conversions/context.js';
import { isDictionary } from '../types/conversions/convert.js';
import { needsDotNet, requireKnown } from '../types/conversions/faults.js';
import { toText } from '../types/conversions/text.js';
import { CHAR } from '../types/descriptors/char.js';
import { DESCRIPTORS } from '../types/registry.js';
import { elementType } from '../types/type-names.js';
import { runtimeKey } from '../values/keys.js';
import { keyText } from '../values/key-text.js';
import { leaf, list, NULL_LEAF, type MapValue, type Value } from '../values/value.js';
import { spendOnCopies, type OperatorContext } from './context.js';
import { operationError, toInt32 } from './operands.js';
import { placesOfKeys } from './tables.js';

/** Gives undefined if there is nothing at the index. */
type Finder = (index: Value) => Value | undefined;

function keyFinder(table: MapValue, context: OperatorContext): Finder {
  const places = placesOfKeys(table.keys, context);
  return (key) => {
    requireKnown(key);
    context.spend(keyCost(keyText(key)));
    if (table.type === ORDERED && key.type === INT32) return table.values.at(toInt32(key, context));
    const found = table.values[places.get(runtimeKey(key)) ?? -1];
    if (found && DESCRIPTORS.get(key.type)?.isComparedByReference) throw needsDotNet(key);
    return found;
  };
}

function finderFor(target: Value, context: OperatorContext): Finder {
  if (target.type === HASHTABLE || target.type === ORDERED)
    return keyFinder(target as MapValue, context);
  if (isDictionary(target) || DESCRIPTORS.get(target.type)?.hasIndexer) throw needsDotNet(target);
  if (target.type === STRING) {
    return (index) => {
      const unit = toText(target).at(toInt32(index, context));
      return unit === undefined ? unit : leaf(CHAR, unit);
    };
  }
  // Any other value acts as a list of itself.
  const items = target.kind === 'list' ? target.items : [target];
  return (index) => items.at(toInt32(index, context));
}

/** `target[index]`. A list of indexes gives a list. Undefined if it gives nothing, not even `$null`. */
export function indexInto(
  target: Value,
  index: Value,
  context: OperatorContext,
): Value | undefined {
  if (target.type === NULL) throw operationError('$null cannot be indexed.');
  if (index.type === NULL) throw operationError('An index cannot be $null.');
  requireKnown(target);
  const find = finderFor(target, context);
  const isSingle = target.kind !== 'list' && target.type !== STRING && !isDictionary(target);
  if (index.kind !== 'list') return find(index) ?? (isSingle ? undefined : NULL_LEAF);
  if (isSingle) return undefined;
  // Only an array leaves out what it does not have.
  const missing = elementType(target.type) ? undefined : NULL_LEAF;
  const items = index.items.map((at) => find(at) ?? missing).filter((item) => item !== undefined);
  spendOnCopies(items, 1, context);
  return list(items);
}
