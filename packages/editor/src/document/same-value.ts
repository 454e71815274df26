import { childrenOf, leafToJS, type Value } from '@psdata/model/internal';
import { DOUBLE, HASHTABLE, INT32, INT64, OBJECT_ARRAY, STRING } from '@psdata/rules/internal';

/** The types that a plain JavaScript value gets only because it must have one. */
const DEFAULT_TYPES = [STRING, INT32, INT64, DOUBLE, OBJECT_ARRAY, HASHTABLE];

function compare(wanted: Value, found: Value, anyType: boolean): boolean {
  if (wanted === found) return true;
  if (wanted.kind !== found.kind) return false;
  const sameType = wanted.type === found.type;
  if (!sameType && !(anyType && DEFAULT_TYPES.includes(wanted.type))) return false;
  if (wanted.kind === 'leaf' && found.kind === 'leaf') {
    if (wanted.extra?.secret?.() !== found.extra?.secret?.()) return false;
    return Object.is(wanted.value, sameType ? found.value : leafToJS(found));
  }
  const all = (left: readonly Value[], right: readonly Value[]): boolean =>
    left.length === right.length &&
    left.every((value, index) => compare(value, right[index] as Value, anyType));
  if (wanted.kind === 'leaf' || found.kind === 'leaf') return false;
  const sameKeys = wanted.kind !== 'map' || found.kind !== 'map' || all(wanted.keys, found.keys);
  return sameKeys && all(childrenOf(wanted), childrenOf(found));
}

/** Equal in type, content and order. */
export function sameValue(wanted: Value, found: Value): boolean {
  return compare(wanted, found, false);
}

/** As `sameValue`, but a plain `'1.2'` may have become a version, or a plain object an ordered one. */
export function samePlainValue(wanted: Value, found: Value): boolean {
  return compare(wanted, found, true);
}
