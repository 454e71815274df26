import { requireNode } from '../nodes/brand.js';
import type { PSNode } from '../nodes/ps-node.js';
import { noMatch } from './no-match.js';
import { resolvePath } from './resolve.js';
import type { Path } from './steps.js';

export interface SelectOptions {
  /**
   * Throw `NO_MATCH` if nothing matches, saying how far the path got and what it may have meant.
   * @defaultValue false
   */
  readonly required?: boolean | undefined;
}

/**
 * The nodes that a path leads to from `node`, each once; none if nothing matches.
 *
 * @example select(root, 'AllNodes.NodeName=web*..Role')
 */
export function select(node: PSNode, path: Path, options?: SelectOptions): PSNode[] {
  requireNode('select', node);
  const { steps, matches } = resolvePath(node, path);
  if (matches.length === 0 && options?.required) throw noMatch(node, steps);
  return matches;
}
