// The parser and all that walks its tree call themselves for each level. These limits keep them well
// inside the call stack of a JavaScript engine, whatever `maxDepth` is.
import type { Statement, SyntaxNode } from '../tree/nodes.js';
import { childrenOf } from '../tree/visit.js';

/** Brackets and operators that are open at once. */
export const MOST_OPEN = 520;
/** Nodes of the tree inside one another. A list in a list takes two. */
const MOST_LEVELS = 800;
/** The nodes that one pair of brackets can hold inside one another, with every operator in use. */
const LEVELS_PER_BRACKET = 16;

export const TOO_NESTED =
  'Brackets and operators are nested deeper here than psdata can follow. Flatten the data.';

/** The parts of a statement that take no call of their own. */
const PARTS = /^(entry|block|index|member|parameter|operator)$/;

function innerStatements(node: SyntaxNode): SyntaxNode[] {
  return childrenOf(node).flatMap((child) => (PARTS.test(child.kind) ? childrenOf(child) : child));
}

/** The first node that lies too deep in a tree with up to `mostOpened` brackets inside one another. */
export function findTooDeep(
  statements: readonly Statement[],
  mostOpened: number,
): SyntaxNode | undefined {
  if ((mostOpened + 1) * LEVELS_PER_BRACKET <= MOST_LEVELS) return undefined;
  let level: readonly SyntaxNode[] = statements;
  for (let depth = 0; depth < MOST_LEVELS && level.length > 0; depth++)
    level = level.flatMap(innerStatements);
  return level[0];
}
