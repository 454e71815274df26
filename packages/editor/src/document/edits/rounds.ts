// An edit whose parts would overlap is made in rounds, and the text is read again after each.
import type { PSList, PSNode } from '@psdata/model';
import type { Change } from './change.js';
import type { EditContext } from './context.js';

export type Round = (context: EditContext, root: PSNode) => Change[];

/** The indexes that lead from the root to a node. It outlasts a round that moves none of them. */
export type Route = readonly number[];

export function follow(root: PSNode, route: Route): PSNode {
  return route.reduce((node, index) => (node as PSList).children[index] as PSNode, root);
}
