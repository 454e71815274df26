// Faults that only evaluation shows. Each value is evaluated by itself, so that one hides no other.
import type { ParseNodeOptions } from '@psdata/reader';
import { evaluateStatement } from '@psdata/reader/internal';
import { NULL } from '@psdata/rules/internal';
import {
  visit,
  type Statement,
  type SyntaxNode,
  type SyntaxTree,
  type Table,
} from '@psdata/syntax';
import { PSDataError, type ErrorCode } from '@psdata/text';
import type { CheckCode, Report } from '../codes.js';
import { checkStringData } from './string-data.js';

export type Limits = Pick<ParseNodeOptions, 'maxDepth' | 'maxSize'>;

/** Any other error means that psdata lacks the value, not that PowerShell does. */
const FINDINGS: Partial<Record<ErrorCode, CheckCode>> = {
  DUPLICATE_KEY: 'DUPLICATE_KEY',
  INVALID_CAST: 'INVALID_VALUE',
  INVALID_OPERATION: 'INVALID_VALUE',
  INVALID_STRING_DATA: 'INVALID_VALUE',
  INVALID_KEY: 'INVALID_VALUE',
  MAX_DEPTH: 'NOT_CHECKED',
  MAX_SIZE: 'NOT_CHECKED',
};

/** A value that depends on the machine cannot be judged from the text. */
function dependsOnMachine(statement: Statement): boolean {
  let depends = false;
  visit(statement, (node) => {
    if (node.kind === 'variable') depends ||= !/^PSEdition$/i.test(node.name);
    if (node.kind === 'command') depends ||= !/ConvertFrom-StringData$/i.test(node.name);
    return !depends;
  });
  return depends;
}

const NOTHING = { kind: 'literal', type: NULL, value: null, start: -1, end: -1 } as const;

/** The keys that the parser could not compare, in a table of their own with no values. */
function computedKeys(table: Table): Table | undefined {
  const isComputed = table.entries.some(({ key }) => key.kind !== 'literal' || key.type === NULL);
  if (!isComputed) return undefined;
  return { ...table, entries: table.entries.map((entry) => ({ ...entry, value: NOTHING })) };
}

function isTypedTable(node: SyntaxNode): boolean {
  if (node.kind !== 'prefixed' || node.operand.kind !== 'table') return false;
  return node.prefixes.every(({ name }) => /^(ordered|pscustomobject|hashtable)$/i.test(name));
}

export function checkValues(
  script: SyntaxTree,
  statements: readonly Statement[],
  limits: Limits,
  report: Report,
): void {
  const evaluate = (statement: Statement): void => {
    if (checkStringData(script.text, statement, report) || dependsOnMachine(statement)) return;
    try {
      evaluateStatement(script.text, statement, limits);
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      const code = FINDINGS[error.code];
      if (code) report(code, error.offset ?? statement.start, error.reason);
    }
  };

  for (const statement of statements)
    visit(statement, (node) => {
      switch (node.kind) {
        case 'table': {
          const keys = computedKeys(node);
          if (keys) evaluate(keys);
          return true;
        }
        case 'literal':
        case 'type':
        case 'operator':
        case 'array':
        case 'subexpression':
        case 'parentheses':
        case 'commas':
        case 'assignment':
        case 'data':
        case 'entry':
        case 'block':
          return true;
        default:
          if (isTypedTable(node)) return true;
          evaluate(node as Statement);
          return false;
      }
    });
}
