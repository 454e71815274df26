// PowerShell compares keys twice: as text while it parses (`keyIdentity`), and as values, by .NET's
// `Equals`, whenever it builds a table or looks a key up.
import { STRING } from '@psdata/rules/internal';
import { duplicateKeyError } from '../javascript/faults.js';
import { TYPE_INFOS } from '../types/registry.js';
import { keyIdentity, keyText } from './key-text.js';
import type { Value } from './value.js';

/**
 * Says whether two keys are the same: it gives one text for keys that a table holds as one, as .NET's
 * `Equals` decides with case ignored. It tells 1 from '1', which `keyIdentity` does not.
 */
export function runtimeKey(key: Value): string {
  const text = keyText(key);
  return `${key.type} ${TYPE_INFOS.get(key.type)?.equalityText?.(text) ?? text}`;
}

/** Adds a key to those that were seen, by their identities. A key that comes twice is an error. */
export function addDistinct(seen: Map<string, Value>, identity: string, key: Value): void {
  const earlier = seen.get(identity);
  if (earlier) throw duplicateKeyError(earlier, key);
  seen.set(identity, key);
}

/** The keys of a table that is to be written, which must pass both comparisons. */
export class DistinctKeys {
  readonly #byText = new Map<string, Value>();
  readonly #byValue = new Map<string, Value>();

  /** `shown` is what an error calls the key. */
  add(key: Value, shown = key): void {
    addDistinct(this.#byText, keyIdentity(key), shown);
    if (key.type !== STRING) addDistinct(this.#byValue, runtimeKey(key), shown);
  }
}
