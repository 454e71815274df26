import { elementType, resolveType } from '@psdata/model/internal';
import type { Statement } from '@psdata/syntax';
import { defineRule } from '../rule.js';

/** A list in brackets of its own. Lines of bare `a, b` are a usual way to write one long list. */
function isNestedList(statement: Statement): boolean {
  if (statement.kind === 'parentheses')
    return statement.statement.kind === 'commas' || isNestedList(statement.statement);
  const cast = statement.kind === 'prefixed' ? statement.prefixes[0] : undefined;
  if (cast?.kind === 'type') return elementType(resolveType(cast.name) ?? '') !== undefined;
  return statement.kind === 'array';
}

export const flattenedList = defineRule({
  code: 'FLATTENED_LIST',
  severity: 'warning',
  description: 'A list that merges into the one around it',
  check({ nodesOf }, report) {
    for (const { statements } of nodesOf('array')) {
      const fix = statements.length > 1 ? 'Put commas between the items' : 'Put a comma before it';
      const reason = `This list is flattened into the one around it. ${fix} to keep it nested, or remove its brackets.`;
      for (const list of statements.filter(isNestedList)) report(list, reason);
    }
  },
});
