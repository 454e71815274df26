import { visit, type SyntaxNode, type Table } from '@psdata/syntax';
import { DATA_FILE_LIMITS } from '@psdata/rules/internal';
import type { Report } from '../codes.js';

const ADVICE =
  'Split the data, or load it with -SkipLimitCheck, which takes PowerShell 7.2 or later.';

/** What Import-PowerShellDataFile counts for a node, without what is inside it. */
function weightOf(node: SyntaxNode): number {
  switch (node.kind) {
    case 'literal':
    case 'variable':
      return 1;
    case 'array':
    case 'subexpression':
      return node.statements.length;
    case 'expandable':
      return node.parts.filter((part) => typeof part !== 'string').length;
    case 'prefixed':
      return node.prefixes.filter(({ name }) => name !== ',').length;
    default:
      return 0;
  }
}

export function checkLimits(table: Table, report: Report): void {
  const { keys, nodes } = DATA_FILE_LIMITS;
  let total = 0;
  visit(table, (node) => {
    total += weightOf(node);
    if (node.kind !== 'table' || node.entries.length <= keys) return;
    const message = `This table has ${node.entries.length} keys, and Import-PowerShellDataFile takes at most ${keys}. ${ADVICE}`;
    report('DATA_FILE_LIMIT', node.start, message);
  });
  if (total <= nodes) return;
  const message = `The data counts as ${total} keys and values, and Import-PowerShellDataFile takes at most ${nodes}. ${ADVICE}`;
  report('DATA_FILE_LIMIT', table.start, message);
}
