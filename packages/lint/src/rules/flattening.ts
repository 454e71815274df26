import { elementType, resolveType } from '@psdata/model/internal';
import { visit, type SyntaxTree, type SyntaxNode } from '@psdata/syntax';
import type { Report } from '../codes.js';

/** A list in brackets of its own. Lines of bare `a, b` are a usual way to write one long list. */
function isNestedList(statement: SyntaxNode): boolean {
  if (statement.kind === 'parentheses') {
    return statement.statement.kind === 'commas' || isNestedList(statement.statement);
  }
  const cast = statement.kind === 'prefixed' ? statement.prefixes[0] : undefined;
  if (cast?.kind === 'type') return elementType(resolveType(cast.name) ?? '') !== undefined;
  return statement.kind === 'array';
}

export function checkFlattening({ root }: SyntaxTree, report: Report): void {
  visit(root, (node, parent) => {
    if (parent?.kind !== 'array' || !isNestedList(node)) return;
    const fix =
      parent.statements.length > 1 ? 'Put commas between the items' : 'Put a comma before it';
    const message = `This list is flattened into the one around it. ${fix} to keep it nested, or remove its brackets.`;
    report('FLATTENED_LIST', node.start, message);
  });
}
