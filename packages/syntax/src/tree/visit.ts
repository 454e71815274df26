import { PSDataError } from '@psdata/text';
import type { SyntaxNode } from './nodes.js';
import { indexAt } from './tokens.js';

/** Takes `items[0]`, `between[0]`, `items[1]` and so on. */
function interleave(items: readonly SyntaxNode[], between: readonly SyntaxNode[]): SyntaxNode[] {
  return items.flatMap((item, index) => [item, ...between.slice(index, index + 1)]);
}

/** In the order of the text. */
export function childrenOf(node: SyntaxNode): readonly SyntaxNode[] {
  switch (node.kind) {
    case 'script':
      return node.paramBlock ? [node.paramBlock, ...node.statements] : node.statements;
    case 'table':
      return node.entries;
    case 'entry':
      return [node.key, node.value];
    case 'array':
    case 'subexpression':
    case 'block':
      return node.statements;
    case 'commas':
      return node.items;
    case 'expandable':
      return node.parts.filter((part) => typeof part !== 'string');
    case 'parentheses':
      return [node.statement];
    case 'prefixed':
      return [...node.prefixes, node.operand];
    case 'binary':
      return interleave(node.operands, node.operators);
    case 'ternary':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'access':
      return [node.target, ...node.steps];
    case 'index':
      return [node.index];
    case 'member':
      return node.arguments ?? [];
    case 'command':
      return node.elements;
    case 'parameter':
      return node.argument ? [node.argument] : [];
    case 'pipeline':
      return [node.input, ...node.commands];
    case 'if': {
      const clauses = node.clauses.flatMap(({ condition, body }) => [condition, body]);
      return node.otherwise ? [...clauses, node.otherwise] : clauses;
    }
    case 'data':
      return [node.body];
    case 'assignment':
      return [node.target, node.value];
    case 'invalid':
      return node.children;
    default:
      return [];
  }
}

function requireNode(node: Partial<SyntaxNode> | undefined): void {
  if (node?.kind === undefined)
    throw new PSDataError('INVALID_OPTION', 'Give a syntax node, such as the root of parseSyntax.');
}

export interface Visitor {
  /** Called before a node's children. Returning `false` skips them. */
  readonly enter?: ((node: SyntaxNode, parent: SyntaxNode | undefined) => unknown) | undefined;
  /** Called after a node's children, also if they were skipped. */
  readonly leave?: ((node: SyntaxNode, parent: SyntaxNode | undefined) => unknown) | undefined;
}

/** Walks a node and all inside it, in the order of the text. A function stands for `enter`. */
export function visit(root: SyntaxNode, visitor: Visitor | NonNullable<Visitor['enter']>): void {
  requireNode(root);
  const steps: Visitor = typeof visitor === 'function' ? { enter: visitor } : visitor;
  // A stack of its own, since a tree with a diagnostic may be deeper than the call stack allows.
  const open: { node?: SyntaxNode; children: readonly SyntaxNode[]; next: number }[] = [
    { children: [root], next: 0 },
  ];
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const node = top.children[top.next++];
    if (!node) {
      open.pop();
      if (top.node) steps.leave?.(top.node, open.at(-1)?.node);
    } else if (steps.enter?.(node, top.node) === false || node.kind === 'literal') {
      steps.leave?.(node, top.node);
    } else open.push({ node, children: childrenOf(node), next: 0 });
  }
}

/**
 * The innermost node that holds the character at `offset`. Where there is none but `root`, it is
 * `root`; outside `root` it is undefined. The end of `root` counts as its last character.
 */
export function nodeAt(root: SyntaxNode, offset: number): SyntaxNode | undefined {
  requireNode(root);
  if (!(offset >= root.start && offset <= root.end)) return undefined;
  const at = Math.min(offset, root.end - 1);
  for (let node = root; ;) {
    const children = childrenOf(node);
    const child = children[indexAt(children, at)];
    if (!child || child.start > at) return node;
    node = child;
  }
}
