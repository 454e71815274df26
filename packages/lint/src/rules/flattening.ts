import { elementType, resolveType } from '@psdata/model/internal';
import { visit, type Script, type Statement } from '@psdata/reader/internal';
import type { Report } from '../codes.js';

/** A list in brackets of its own. Lines of bare `a, b` are a usual way to write one long list. */
function isNestedList(statement: Statement): boolean {
  if (statement.kind === 'parentheses') {
    return statement.statement.kind === 'commas' || isNestedList(statement.statement);
  }
  const cast = statement.kind === 'prefixed' ? statement.prefixes[0] : undefined;
  if (cast?.kind === 'type') return elementType(resolveType(cast.name) ?? '') !== undefined;
  return statement.kind === 'array';
}

export function checkFlattening({ statements }: Script, report: Report): void {
  visit(statements, (node, parent) => {
    if (parent?.kind !== 'array' || !isNestedList(node)) return;
    const fix =
      parent.statements.length > 1 ? 'Put commas between the items' : 'Put a comma before it';
    const message = `This list is flattened into the one around it. ${fix} to keep it nested, or remove its brackets.`;
    report('FLATTENED_LIST', node.start, message);
  });
}
