// Between one value and the objects of a pipeline, which is what PowerShell's XML formats hold.
import { toNode, type PSNode } from '@psdata/model';
import type { ListValue, Value } from '@psdata/model/internal';
import { OBJECT_ARRAY } from '@psdata/rules/internal';

/** As a variable holds what a command gives: one object is itself, any other count a list. */
export function gather(nodes: readonly PSNode[]): PSNode {
  return toNode(nodes.length === 1 ? nodes[0] : nodes);
}

/** Whether `gather` would give a value back from its items. */
export function isSeveral(root: Value): root is ListValue {
  return (
    root.kind === 'list' && root.type === OBJECT_ARRAY && !root.shared && root.items.length > 1
  );
}
