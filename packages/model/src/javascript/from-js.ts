import { depthError, depthLimit } from '@psdata/text/internal';
import { keyText } from '../values/key-text.js';
import { DistinctKeys } from '../values/keys.js';
import { withPath, type PathStep } from '../values/path-text.js';
import { list, map, type Value } from '../values/value.js';
import { cycleError, keyKindError } from './faults.js';
import { applyToJSON, shapeOf } from './shape.js';

export interface ToNodeOptions {
  /**
   * How many lists and maps may be inside one another. Deeper is an error.
   * A value above 500 counts as 500.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
}

/**
 * The value of a JavaScript value. Nodes inside it are taken as they are. With `references` as
 * `'keep'`, an object that is met again is one shared value, and so a cycle is no error.
 */
export function valueFromJS(
  root: unknown,
  options: ToNodeOptions = {},
  references: 'copy' | 'keep' = 'copy',
): Value {
  const maxDepth = depthLimit(options.maxDepth);
  const steps: PathStep[] = [];
  const ancestors = new Set<unknown>();
  const known = references === 'keep' ? new Map<unknown, Value>() : undefined;

  function convertItems(items: readonly unknown[]): Value {
    return list(
      Array.from(items, (item, index) => {
        steps.push(index);
        const value = convert(item, applyToJSON(item, index));
        steps.pop();
        return value;
      }),
    );
  }

  function convertEntries(plainKeys: readonly unknown[], plainValues: readonly unknown[]): Value {
    const distinct = new DistinctKeys();
    const keys: Value[] = [];
    const values: Value[] = [];
    plainKeys.forEach((plainKey, index) => {
      const key = shapeOf(plainKey);
      if (key.kind !== 'leaf' || key.value === null) throw keyKindError();
      const name = keyText(key);
      const item = applyToJSON(plainValues[index], name);
      if (item === undefined) return;
      distinct.add(key);
      keys.push(key);
      steps.push(name);
      values.push(convert(plainValues[index], item));
      steps.pop();
    });
    return map(keys, values);
  }

  function convert(original: unknown, input: unknown): Value {
    const shape = shapeOf(input);
    if (shape.kind !== 'items' && shape.kind !== 'entries') return shape;
    const earlier = known?.get(original);
    if (earlier) return Object.assign(earlier, { shared: true });
    if (ancestors.has(original)) throw cycleError();
    if (steps.length >= maxDepth) throw depthError(maxDepth);
    ancestors.add(original);
    // A blank that is filled in below, since the content may refer to it.
    known?.set(original, {} as Value);
    const value =
      shape.kind === 'items' ? convertItems(shape.items) : convertEntries(shape.keys, shape.values);
    ancestors.delete(original);
    return known ? Object.assign(known.get(original) as Value, value) : value;
  }

  return withPath(steps, () => convert(root, applyToJSON(root, '')));
}
