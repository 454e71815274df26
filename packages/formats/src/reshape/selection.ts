import { keyIdentity, keyText, list, map, NULL_LEAF, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT } from '@psdata/rules/internal';
import type { Warning } from '@psdata/text';
import { invalidOption } from '@psdata/text/internal';
import { hasItems } from '../shared/pipeline.js';
import { withProperties } from './hidden-properties.js';
import { Selector, type Columns } from './selector.js';
import { fits } from './shapes.js';

function pathsOf(option: unknown): string[] {
  const paths: unknown[] = [option].flat();
  if (paths.length > 0 && paths.every((path) => typeof path === 'string' && path.trim()))
    return [...new Set((paths as string[]).map((path) => path.trim()))];
  throw invalidOption('select', 'a name or a path, or a list of one or more');
}

/** The keys that a record got, and for each the index of the first column that is the same. */
interface Layout {
  readonly keys: readonly Value[];
  readonly firsts: readonly number[];
  readonly distinctKeys: readonly Value[];
}

/** A column may come a second time, as in `Name,*`. */
function layoutOf({ keys, values }: Columns): Layout {
  const earlier = new Map<string, number[]>();
  const firsts = keys.map((key, index) => {
    const identity = keyIdentity(key);
    const others = earlier.get(identity) ?? [];
    // Keys that differ only by case are different entries, but a missing name has no spelling.
    const first = others.find(
      (other) =>
        values[other] === values[index] &&
        (values[index] === NULL_LEAF || keyText(keys[other] as Value) === keyText(key)),
    );
    if (first === undefined) earlier.set(identity, [...others, index]);
    return first ?? index;
  });
  return { keys, firsts, distinctKeys: keys.filter((_, index) => firsts[index] === index) };
}

/** The option `select`. */
export class Selection {
  readonly #selectors: readonly Selector[];
  /** That of the last record. The next one most likely has the same. */
  #layout = layoutOf({ keys: [], values: [] });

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
    const columns: Columns = { keys: [], values: [] };
    for (const selector of this.#selectors) selector.addColumns(record, members, columns);
    const { keys, values } = columns;
    const holds =
      fits(this.#layout.keys, map(keys, values)) &&
      this.#layout.firsts.every((first, index) => values[first] === values[index]);
    if (!holds) this.#layout = layoutOf(columns);
    const { firsts, distinctKeys } = this.#layout;
    const distinct = values.filter((_, index) => firsts[index] === index);
    return map(distinctKeys, distinct, CUSTOM_OBJECT);
  }
}
