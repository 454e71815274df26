import { leaf, UNRESOLVED, type Value } from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { visit, type Statement } from '@psdata/syntax';
import { PSDataError, type ErrorCode } from '@psdata/text';
import type { Scope } from './scope.js';

const KEEPABLE: readonly ErrorCode[] = [
  'UNKNOWN_VARIABLE',
  'COMMAND_NOT_RUN',
  'BARE_WORD',
  'NOT_DATA',
  'INVALID_CAST',
  'INVALID_OPERATION',
];

/** What stands in for a statement whose evaluation threw. It throws again unless that may be kept. */
export function orSourceText(
  scope: Scope,
  statement: Statement,
  keep: boolean,
  error: unknown,
): Value {
  if (!keep || !(error instanceof PSDataError) || !KEEPABLE.includes(error.code)) throw error;
  // What it might have assigned is now unknown too.
  visit(statement, (node) => {
    const name =
      node.kind === 'assignment' ? node.target.name : node.kind === 'data' && node.variable;
    if (name)
      scope.variables.set(foldCase(name.replace(/^(script|local|global):/i, '')), undefined);
  });
  const { start, end } = statement;
  return leaf(UNRESOLVED, scope.text.slice(start, end), start, end);
}
