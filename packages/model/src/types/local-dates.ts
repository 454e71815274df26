import { DEPTH_CEILING } from '@psdata/text/internal';
import type { Value } from '../values/value.js';
import { DATE_TIME, parseDateTime } from './descriptors/date-time.js';

/**
 * A value with its local dates on this machine's clock, where PowerShell has them when it computes.
 * One that comes from CLIXML still has the offset of the machine that wrote it.
 */
export function withLocalDates(root: Value): Value {
  const visited = new Map<Value, Value>();

  function visitAll(values: readonly Value[], depth: number): readonly Value[] {
    const results = values.map((value) => visit(value, depth + 1));
    return results.every((result, index) => result === values[index]) ? values : results;
  }

  function convert(value: Value, depth: number): Value {
    if (value.kind === 'list') {
      const items = visitAll(value.items, depth);
      return items === value.items ? value : { ...value, items };
    }
    if (value.kind === 'map') {
      const [keys, values] = [visitAll(value.keys, depth), visitAll(value.values, depth)];
      return keys === value.keys && values === value.values ? value : { ...value, keys, values };
    }
    const hasOffset = value.type === DATE_TIME && /[+-]\d\d:\d\d$/.test(value.value as string);
    const local = hasOffset ? parseDateTime(value.value as string) : undefined;
    return local === undefined ? value : { ...value, value: local };
  }

  function visit(value: Value, depth: number): Value {
    // A value that is too deep, or contains itself, is refused by whoever uses it.
    if (depth > DEPTH_CEILING) return value;
    if (!value.shared) return convert(value, depth);
    if (!visited.has(value)) visited.set(value, value).set(value, convert(value, depth));
    return visited.get(value) as Value;
  }

  return visit(root, 0);
}
