import { PSDataError } from '@psdata/text';
import type { Value } from '../values/value.js';
import { valueOf } from './brand.js';
import type { PSNode } from './ps-node.js';

/** A few references can make a tree of any size, so there is a limit to walking them again. */
const MOST_REPEATED_NODES = 1_000_000;

/** Gives the children of the nodes of one search. `advice` ends the error for too many repeats. */
export function boundedChildren(advice: string): (node: PSNode) => readonly PSNode[] {
  const firstNodes = new Map<Value, PSNode>();
  let hasReferences = false;
  let repeated = 0;
  return (node) => {
    if (node.kind === 'leaf') return [];
    const value = valueOf(node);
    hasReferences ||= value.shared === true;
    if (!hasReferences) return node.children;
    if (!firstNodes.has(value)) firstNodes.set(value, node);
    if (firstNodes.get(value) !== node) repeated += node.children.length;
    if (repeated <= MOST_REPEATED_NODES) return node.children;
    const reason = `References lead through the same objects again and again, more than ${MOST_REPEATED_NODES} times. ${advice}`;
    throw new PSDataError('MAX_SIZE', reason);
  };
}
