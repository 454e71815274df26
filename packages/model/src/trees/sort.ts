import { isNumericType, leafText, sortedKeyOrder } from '@psdata/rules/internal';
import { checkOptions } from '@psdata/text/internal';
import type { PSNode } from '../nodes/ps-node.js';
import { nodeOf } from '../nodes/views.js';
import { order } from '../types/descriptor.js';
import { DESCRIPTORS } from '../types/registry.js';
import { keyText } from '../values/key-text.js';
import type { LeafValue, MapValue, Value } from '../values/value.js';
import { fieldOf } from './pairing.js';
import { hasItems, keyOption, treeOf } from './tree-of.js';

export interface SortOptions {
  /**
   * Sort the items of lists too.
   * @defaultValue false
   */
  readonly items?: boolean | undefined;
  /** Sort the maps in lists by what they have under this key. Other lists still need `items`. */
  readonly key?: string | undefined;
  /** @defaultValue false */
  readonly descending?: boolean | undefined;
}

/** Only values of one group have an order of their own. Groups go by these names. */
function groupOf(value: Value | undefined): string {
  if (value?.kind !== 'leaf') return '5';
  if (value.value === null) return '0';
  if (typeof value.value === 'boolean') return '1';
  if (isNumericType(value.type) && !Number.isNaN(value.value)) return '2';
  return DESCRIPTORS.get(value.type)?.compare ? `4 ${value.type}` : '3';
}

function compareLeaves(a: LeafValue, b: LeafValue, group: string): number {
  // A bigint compares exactly with a number, and a decimal is held as its digits.
  const number = ({ value }: LeafValue): number | bigint =>
    typeof value === 'bigint' ? value : Number(value);
  if (group === '2') return order(number(a), number(b)) || 0;
  const [left, right] = [leafText(a), leafText(b)];
  return (
    DESCRIPTORS.get(a.type)?.compare?.(left, right) ??
    order(left.toLowerCase(), right.toLowerCase())
  );
}

function compareItems(a: Value | undefined, b: Value | undefined): number {
  const group = groupOf(a);
  const byGroup = order(group, groupOf(b));
  if (byGroup || a?.kind !== 'leaf' || b?.kind !== 'leaf') return byGroup;
  return compareLeaves(a, b, group);
}

/**
 * The value with its keys sorted at every depth: numbers first, then text with case ignored. No
 * locale has a say, and what is equal keeps its order.
 */
export function sort(value: unknown, options: SortOptions = {}): PSNode {
  checkOptions(options);
  const key = keyOption(options.key);
  const sign = options.descending ? -1 : 1;

  function sortEntries(table: MapValue): Value {
    const names = table.keys.map((name) => ({ text: keyText(name), type: name.type }));
    const indexes = sortedKeyOrder(names, options.descending);
    const keys = indexes.map((index) => table.keys[index] as Value);
    return {
      ...table,
      keys,
      values: indexes.map((index) => sortDeep(table.values[index] as Value)),
    };
  }

  function sortDeep(each: Value): Value {
    if (each.kind === 'map') return sortEntries(each);
    if (!hasItems(each)) return each;
    const items = each.items.map((item) => ({ item: sortDeep(item), field: fieldOf(item, key) }));
    if (items.some(({ field }) => field))
      items.sort((a, b) => sign * compareItems(a.field, b.field));
    else if (options.items) items.sort((a, b) => sign * compareItems(a.item, b.item));
    return { ...each, items: items.map(({ item }) => item) };
  }

  return nodeOf(sortDeep(treeOf(value)));
}
