// Faults that only evaluation shows. Each value is evaluated by itself, so that one hides no other.
import type { ParseNodeOptions } from '@psdata/reader';
import {
  evaluateStatement,
  objectTableOf,
  stringDataCallOf,
  stringDataEntries,
  type StringDataCall,
} from '@psdata/reader/internal';
import { NULL } from '@psdata/rules/internal';
import { nodeAt, visit, type Statement, type SyntaxNode, type Table } from '@psdata/syntax';
import { dataCommandOf, metadataCommandOf, stringOffsets } from '@psdata/syntax/internal';
import { PSDataError, type ErrorCode, type LineMap, type Range } from '@psdata/text';
import type { ReadFailure } from './failures.js';

/** Any other error means that psdata lacks the value, not that PowerShell does. */
const KINDS: Partial<Record<ErrorCode, ReadFailure['kind']>> = {
  DUPLICATE_KEY: 'duplicate',
  INVALID_CAST: 'value',
  INVALID_OPERATION: 'value',
  INVALID_STRING_DATA: 'value',
  INVALID_KEY: 'value',
  MAX_DEPTH: 'unchecked',
  MAX_SIZE: 'unchecked',
};

/** The nodes that cannot fail, though what they hold may. */
const HOLDERS =
  /^(literal|type|operator|table|entry|block|array|subexpression|parentheses|commas|assignment|data|paramblock)$/;

function isHolder(node: SyntaxNode): boolean {
  if (node.kind !== 'prefixed' || node.operand.kind !== 'table') return HOLDERS.test(node.kind);
  return node.prefixes.every(({ name }) => /^(ordered|pscustomobject|hashtable)$/i.test(name));
}

/** A value that depends on the machine cannot be judged from the text. */
function dependsOnMachine(statement: Statement): boolean {
  let depends = false;
  visit(statement, (node) => {
    if (node.kind === 'variable') depends ||= !/^PSEdition$/i.test(node.name);
    if (node.kind === 'command')
      depends ||= dataCommandOf(node) !== 'ConvertFrom-StringData' && !metadataCommandOf(node);
    return !depends;
  });
  return depends;
}

/** Whether the parser could not compare the keys of a table. */
export function hasComputedKeys({ entries }: Table): boolean {
  return entries.some(({ key }) =>
    key.kind === 'literal' ? key.type === NULL : key.kind !== 'invalid',
  );
}

/** A table with the same keys and no values. */
function keysAlone(table: Table): Table {
  const entries = table.entries.filter(({ key }) => key.kind !== 'invalid');
  const value = { kind: 'literal', type: NULL, value: null, start: -1, end: -1 } as const;
  return { ...table, entries: entries.map((entry) => ({ ...entry, value })) };
}

export function valueFailures(
  text: string,
  lines: LineMap,
  nodes: readonly SyntaxNode[],
  limits: ParseNodeOptions,
): ReadFailure[] {
  const failures: ReadFailure[] = [];
  const fail = (range: Range, reason: PSDataError): void => {
    const kind = KINDS[reason.code];
    if (kind) failures.push({ kind, range, reason });
  };

  // Evaluation would stop at the first faulty line.
  const readStringData = ({ data, delimiter }: StringDataCall): void => {
    const inText = stringOffsets(text, data, data.value, '7') ?? (() => data.start);
    stringDataEntries(data.value, delimiter, {
      positionAt: (offset) => lines.positionAt(inText(offset)),
      onFault(error) {
        const start = error.offset ?? 0;
        const end = start + data.value.slice(start).search(/\r?\n|$/);
        fail({ start: inText(start), end: inText(end) }, error);
      },
    });
  };

  const evaluate = (statement: Statement): void => {
    const call = stringDataCallOf(statement);
    try {
      if (call) readStringData(call);
      else if (!dependsOnMachine(statement)) evaluateStatement(text, statement, limits);
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      const start = Math.max(error.offset ?? 0, statement.start);
      fail({ start, end: (nodeAt(statement, start) ?? statement).end }, error);
    }
  };

  const enter = (node: SyntaxNode): boolean => {
    if (node.kind === 'table' && hasComputedKeys(node)) evaluate(keysAlone(node));
    if (isHolder(node)) return true;
    const table = objectTableOf(node);
    const count = failures.length;
    if (table) visit(table, enter);
    if (node.kind !== 'invalid' && failures.length === count) evaluate(node as Statement);
    return false;
  };
  for (const node of nodes) visit(node, enter);
  return failures;
}
