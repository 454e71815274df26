// Between one value and the objects of a pipeline, which is what PowerShell's XML formats hold.
import { toNode, type PSNode } from '@psdata/model';
import type { ListValue, Value } from '@psdata/model/internal';
import { OBJECT_ARRAY } from '@psdata/rules/internal';
import type { ReshapeOptions } from '../options.js';

/** As a variable holds what a command gives: one object is itself, any other count a list. */
export function gather(nodes: readonly PSNode[], { asList }: ReshapeOptions): PSNode {
  return toNode(nodes.length === 1 && !asList ? nodes[0] : nodes);
}

/** Whether a value is a list of separate items. Bytes are one value, as a string is. */
export function hasItems(value: Value): value is ListValue {
  return value.kind === 'list' && value.type !== 'System.Byte[]';
}

/** Whether `gather` would give a value back from its items. */
export function isSeveral(root: Value, { asList }: ReshapeOptions): root is ListValue {
  if (root.kind !== 'list' || root.shared) return false;
  return asList ? hasItems(root) : root.type === OBJECT_ARRAY && root.items.length > 1;
}
