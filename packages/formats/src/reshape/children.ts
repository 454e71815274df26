import type { Origin } from '@psdata/clixml/internal';
import { stringLeaf, type MapValue, type Value } from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';

/** Gives what takes a child's place, or undefined to leave it out. Most formats show no hidden child. */
export type Change = (child: Value, isHidden: boolean) => Value | undefined;

/** Undefined if all stay as they are, which is usual and then costs no copy. */
function changeAll(
  values: readonly Value[],
  change: Change,
  isHidden: boolean,
): (Value | undefined)[] | undefined {
  let changed: (Value | undefined)[] | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as Value;
    const result = change(value, isHidden);
    if (result !== value) (changed ??= [...values])[index] = result;
  }
  return changed;
}

function changeEntries(map: MapValue, change: Change, isHidden: boolean): MapValue {
  const changed = changeAll(map.values, change, isHidden);
  if (!changed) return map;
  const keys = map.keys.filter((_, index) => changed[index]);
  return { ...map, keys, values: changed.filter((value) => value !== undefined) };
}

/** CLIXML writes the last properties of an object as adapted ones, and goes by their count. */
function countAdapted(before: MapValue, after: MapValue, adapted: number): number {
  const kept = new Set(after.keys);
  return before.keys.slice(-adapted).filter((key) => kept.has(key)).length;
}

function changeContent(value: Value, change: Change): Value {
  if (value.kind === 'leaf') return value;
  if (value.kind === 'map') return changeEntries(value, change, false);
  const items = changeAll(value.items, change, false)?.filter((item) => item !== undefined);
  return items ? { ...value, items } : value;
}

/**
 * A value with its items or entries changed, and the properties that CLIXML gives it beside them.
 * It is the very same value if none changes.
 */
export function withChildren(value: Value, change: Change): Value {
  const result = changeContent(value, change);
  const origin: Origin | undefined = value.extra;
  if (!origin) return result;
  const properties = origin.properties && changeEntries(origin.properties, change, true);
  const metadata = origin.metadata && changeEntries(origin.metadata, change, true);
  if (result === value && properties === origin.properties && metadata === origin.metadata)
    return value;
  const [before, after] = [origin.properties ?? value, properties ?? result];
  const { adapted } = origin;
  const areMaps = before.kind === 'map' && after.kind === 'map';
  const extra: Origin = {
    ...origin,
    ...(properties && { properties }),
    ...(metadata && { metadata }),
    ...(areMaps && adapted && { adapted: countAdapted(before, after, adapted) }),
  };
  return { ...result, extra };
}

/** A value with text for the keys that `textOf` gives one. A number tells equal texts apart. */
export function withTextKeys(value: Value, textOf: (key: Value) => string | undefined): Value {
  if (value.kind !== 'map' || value.keys.every((key) => textOf(key) === undefined)) return value;
  const taken = new Set(
    value.keys.map((key) => key.kind === 'leaf' && foldCase(String(key.value))),
  );
  const counts = new Map<string, number>();
  const keys = value.keys.map((key) => {
    const text = textOf(key);
    if (text === undefined) return key;
    let [name, count] = [text, counts.get(text) ?? 1];
    while (taken.has(foldCase(name))) name = `${text} (${++count})`;
    counts.set(text, count);
    taken.add(foldCase(name));
    return stringLeaf(name);
  });
  return { ...value, keys };
}
