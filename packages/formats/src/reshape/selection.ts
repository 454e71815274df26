import { keyIdentity, keyText, list, map, NULL_LEAF, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT } from '@psdata/rules/internal';
import type { Warning } from '@psdata/text';
import { invalidOption } from '@psdata/text/internal';
import { hasItems } from '../shared/pipeline.js';
import { Selector, withProperties } from './selector.js';
import { fits } from './ways.js';

function pathsOf(option: unknown): string[] {
  const paths: unknown[] = [option].flat();
  if (paths.length > 0 && paths.every((path) => typeof path === 'string' && path.trim()))
    return [...new Set((paths as string[]).map((path) => path.trim()))];
  throw invalidOption('select', 'a name or a path, or a list of one or more');
}

/** Without the columns that come a second time, as in `Name,*`. */
function withoutRepeats(keys: readonly Value[], values: readonly Value[]): Value {
  const earlier = new Map<string, number[]>();
  const isFirst = keys.map((key, index) => {
    const others = earlier.get(keyIdentity(key)) ?? [];
    earlier.set(keyIdentity(key), [...others, index]);
    // Keys that differ only by case are different entries, but a missing name has no spelling.
    return !others.some(
      (other) =>
        values[other] === values[index] &&
        (values[index] === NULL_LEAF || keyText(keys[other] as Value) === keyText(key)),
    );
  });
  const first = (_: Value, index: number): boolean | undefined => isFirst[index];
  return map(keys.filter(first), values.filter(first), CUSTOM_OBJECT);
}

/** The option `select`. */
export class Selection {
  readonly #selectors: readonly Selector[];
  /** The last keys that were all different. The next record most likely gets the same. */
  #keys: readonly Value[] = [];

  constructor(option: unknown) {
    this.#selectors = pathsOf(option).map((path) => new Selector(path));
  }

  /** A list at the root is records. So is a list in that one, such as a table that was exported whole. */
  apply(value: Value, isRoot: boolean): Value {
    if (!hasItems(value)) return this.#pick(value);
    if (isRoot) return list(value.items.map((item) => this.apply(item, false)));
    if (this.#selectors.some((selector) => selector.picksFrom(value))) return this.#pick(value);
    return list(value.items.map((item) => this.#pick(item)));
  }

  warnings(): Warning[] {
    return this.#selectors.flatMap((selector) => selector.warning() ?? []);
  }

  #pick(record: Value): Value {
    const members = withProperties(record);
    const keys: Value[] = [];
    const values: Value[] = [];
    for (const selector of this.#selectors) selector.addColumns(record, members, keys, values);
    const picked = map(keys, values, CUSTOM_OBJECT);
    if (fits(this.#keys, picked)) return map(this.#keys, values, CUSTOM_OBJECT);
    if (new Set(keys.map(keyIdentity)).size < keys.length) return withoutRepeats(keys, values);
    this.#keys = keys;
    return picked;
  }
}
