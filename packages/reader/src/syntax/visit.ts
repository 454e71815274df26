import type { Statement } from './tree.js';

export function childrenOf(node: Statement): readonly Statement[] {
  switch (node.kind) {
    case 'table':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'array':
    case 'subexpression':
      return node.statements;
    case 'commas':
      return node.items;
    case 'expandable':
      return node.parts.filter((part) => typeof part !== 'string');
    case 'parentheses':
      return [node.statement];
    case 'prefixed':
      return [...node.prefixes.filter((prefix) => prefix.kind === 'type'), node.operand];
    case 'binary':
      return node.operands;
    case 'ternary':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'access':
      return [
        node.target,
        ...node.steps.flatMap((step) =>
          step.kind === 'index' ? step.index : (step.arguments ?? []),
        ),
      ];
    case 'command':
      return node.elements.flatMap((element) =>
        element.kind === 'parameter' ? (element.argument ?? []) : element,
      );
    case 'pipeline':
      return [node.input, ...node.commands];
    case 'if':
      return [
        ...node.clauses.flatMap(({ condition, body }) => [condition, ...body.statements]),
        ...(node.otherwise?.statements ?? []),
      ];
    case 'data':
      return node.body.statements;
    case 'assignment':
      return [node.target, node.value];
    default:
      return [];
  }
}

/**
 * Calls `enter` on every statement and expression in the order of the text, keys and the types of
 * casts included. Returning false skips what is inside one.
 */
export function visit(
  statements: readonly Statement[],
  enter: (node: Statement, parent: Statement | undefined) => unknown,
  parent?: Statement,
): void {
  for (const node of statements) {
    if (enter(node, parent) !== false && node.kind !== 'leaf') visit(childrenOf(node), enter, node);
  }
}
