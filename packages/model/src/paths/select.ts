import { PSDataError } from '@psdata/text';
import { isNode, valueOf } from '../nodes/brand.js';
import type { PSNode } from '../nodes/ps-node.js';
import { boundedChildren } from '../nodes/repeats.js';
import { keyText } from '../values/key-text.js';
import type { LeafValue } from '../values/value.js';
import type { PathTree } from './follow.js';
import { resolvePath } from './resolve.js';
import type { Path } from './steps.js';

function nodeTree(): PathTree<PSNode> {
  return {
    children: boundedChildren('Use names in place of ~ and wildcards.'),
    kind: (node) => node.kind,
    parent: (node) => node.parent,
    // A name may follow a reference back to an ancestor. A search may not, or it would never end.
    child: (node, name) => (node.kind === 'leaf' ? undefined : (node.cycle ?? node).get(name)),
    key: ({ key }) => key && keyText(valueOf(key)),
    leaf: (node) => (node.kind === 'leaf' ? (valueOf(node) as LeafValue) : undefined),
  };
}

/**
 * The nodes that a path leads to from `node`, each once; none if nothing matches.
 *
 * @example select(root, 'AllNodes.NodeName=web*..Role')
 */
export function select(node: PSNode, path: Path): PSNode[] {
  if (!isNode(node)) {
    const reason = 'select takes a node. Make one of a plain value with toNode.';
    throw new PSDataError('INVALID_OPTION', reason);
  }
  return resolvePath(nodeTree(), node, path).matches;
}
