// Says which child of one collection stands for which child of another, in linear time.
import { foldCase } from '@psdata/rules/internal';
import { keyIdentity, keyText } from '../values/key-text.js';
import type { MapValue, Value } from '../values/value.js';

/** For each child of the second collection, the index of its partner in the first, if it has one. */
export type Partners = (number | undefined)[];

/** What to pair each child by. One with no label is left out. */
export type Labels = readonly (string | number | undefined)[];

/** Pairs the first child that has a label with the first, and so on. Adds to `partners`, if given. */
export function pairByLabel(first: Labels, second: Labels, partners?: Partners): Partners {
  const taken = new Set(partners);
  const waiting = new Map<string | number, number[]>();
  for (let index = first.length - 1; index >= 0; index--) {
    const label = first[index];
    if (label === undefined || taken.has(index)) continue;
    if (!waiting.get(label)?.push(index)) waiting.set(label, [index]);
  }
  return second.map(
    (label, index) =>
      partners?.[index] ?? (label === undefined ? undefined : waiting.get(label)?.pop()),
  );
}

const exactKey = (key: Value): string => `${key.type} ${keyText(key)}`;

/** Each key with its case ignored. A dictionary may hold `a` and `A`, and those get no label. */
function caselessKeys({ keys }: MapValue): Labels {
  const identities = keys.map(keyIdentity);
  const counts = new Map<string, number>();
  for (const identity of identities) counts.set(identity, (counts.get(identity) ?? 0) + 1);
  return identities.map((identity) => (counts.get(identity) === 1 ? identity : undefined));
}

export function pairKeys(first: MapValue, second: MapValue): Partners {
  const caseless = pairByLabel(caselessKeys(first), caselessKeys(second));
  if (!caseless.includes(undefined)) return caseless;
  return pairByLabel(first.keys.map(exactKey), second.keys.map(exactKey), caseless);
}

/** A text for each key. Two maps have the same texts if `pairKeys` pairs all their keys. */
export function keyLabels(value: MapValue): string[] {
  const counts = new Map<string, number>();
  return caselessKeys(value).map((identity, index) => {
    if (identity !== undefined) return `0 ${identity}`;
    const exact = exactKey(value.keys[index] as Value);
    const count = (counts.get(exact) ?? 0) + 1;
    counts.set(exact, count);
    return `${count} ${exact}`;
  });
}

/** What a map in a list has under the key that identifies it. */
export function fieldOf(item: Value, key: string | undefined): Value | undefined {
  if (item.kind !== 'map' || key === undefined) return undefined;
  const identity = foldCase(key);
  return item.values[item.keys.findIndex((each) => keyIdentity(each) === identity)];
}
