import { DATA_FILE_LIMITS } from '@psdata/rules/internal';
import type { SyntaxNode } from '@psdata/syntax';
import { defineRule, isInside, openingOf } from '../rule.js';

const ADVICE =
  'Split the data, or load it with -SkipLimitCheck, which takes PowerShell 7.2 or later.';

const COUNTED = [
  'literal',
  'variable',
  'array',
  'subexpression',
  'expandable',
  'prefixed',
] as const;

/** What Import-PowerShellDataFile counts for a node, without what is inside it. */
function weightOf(node: SyntaxNode): number {
  if (node.kind === 'array' || node.kind === 'subexpression') return node.statements.length;
  if (node.kind === 'expandable')
    return node.parts.filter((part) => typeof part !== 'string').length;
  if (node.kind === 'prefixed') return node.prefixes.filter(({ name }) => name !== ',').length;
  return 1;
}

export const dataFileLimit = defineRule({
  code: 'DATA_FILE_LIMIT',
  severity: 'warning',
  description: 'More than Import-PowerShellDataFile takes without -SkipLimitCheck',
  check({ nodesOf, dataTable, isDamaged }, report) {
    // The counts of a damaged file would be wrong.
    if (!dataTable || isDamaged) return;
    const { keys, nodes } = DATA_FILE_LIMITS;
    for (const table of nodesOf('table')) {
      if (table.entries.length <= keys || !isInside(table, dataTable)) continue;
      const reason = `This table has ${table.entries.length} keys, and Import-PowerShellDataFile takes at most ${keys}. ${ADVICE}`;
      report(openingOf(table), reason);
    }
    let total = 0;
    for (const kind of COUNTED)
      for (const node of nodesOf(kind)) if (isInside(node, dataTable)) total += weightOf(node);
    const reason = `The data counts as ${total} keys and values, and Import-PowerShellDataFile takes at most ${nodes}. ${ADVICE}`;
    if (total > nodes) report(openingOf(dataTable), reason);
  },
});
