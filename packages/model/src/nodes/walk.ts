import { requireNode } from './brand.js';
import type { PSNode } from './ps-node.js';
import { boundedChildren } from './repeats.js';

/** Yields a node and then all that is inside it, in document order. */
export function* walk(node: PSNode): Generator<PSNode, void, undefined> {
  requireNode('walk', node);
  const childrenOf = boundedChildren('Walk a part of the data.');
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    const children = childrenOf(next);
    for (let index = children.length - 1; index >= 0; index--)
      pending.push(children[index] as PSNode);
  }
}
