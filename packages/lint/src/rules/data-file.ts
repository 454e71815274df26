// What Import-PowerShellDataFile takes. It runs nothing: it reads values off the first table.
import { resolveType } from '@psdata/model/internal';
import { quoteString } from '@psdata/rules';
import {
  BIG_INTEGER,
  BOOLEAN,
  cultureCollisionReason,
  DECIMAL,
  findCultureCollision,
  foldCase,
  isNumericType,
  STRING,
} from '@psdata/rules/internal';
import { visit, type SyntaxNode, type SyntaxTree, type Table } from '@psdata/syntax';
import type { Range } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Report } from '../codes.js';

export interface Refusal {
  /** The whole construct. */
  readonly span: Range;
  /** The part to point at. */
  readonly offset: number;
  /** Names the construct inside a sentence. */
  readonly what: string;
}

/** The tables that are inside no other, in the order of the text. */
function outerTables({ root }: SyntaxTree): Table[] {
  const tables: Table[] = [];
  visit(root, (node) => {
    if (node.kind === 'table') tables.push(node);
    return node.kind !== 'table';
  });
  return tables;
}

export function findFirstTable(script: SyntaxTree): Table | undefined {
  return outerTables(script)[0];
}

function isPrimitive(type: string): boolean {
  if (type === DECIMAL || type === BIG_INTEGER) return false;
  return type === BOOLEAN || type === 'System.Char' || isNumericType(type);
}

function refusalsOf(node: SyntaxNode, parent: SyntaxNode | undefined): Refusal[] {
  const refuse = (what: string, offset = node.start): Refusal => ({ span: node, offset, what });
  switch (node.kind) {
    case 'variable':
      if (/^(variable:)?(true|false|null|args)$/i.test(node.name)) return [];
      return [refuse(`the variable $${excerpt(node.name)}`)];
    case 'type': {
      const isCast = parent?.kind === 'prefixed' && parent.operand !== node;
      if (isCast && isPrimitive(resolveType(node.name) ?? '')) return [];
      return [refuse(`the type [${excerpt(node.name)}]`)];
    }
    case 'prefixed':
      return node.prefixes
        .filter(({ kind, name }) => kind === 'operator' && /split|join/.test(name))
        .map(({ name, start }) => refuse(`the operator ${name}`, start));
    case 'binary':
      return node.operators.map(({ name, start }) => refuse(`the operator ${name}`, start));
    case 'access':
      return node.steps.some(({ kind }) => kind === 'member')
        ? [refuse('a property or method')]
        : [];
    case 'command':
      return [refuse(`the command ${excerpt(node.name)}`)];
    case 'if':
      return [refuse('an if statement')];
    case 'data':
      return [refuse('a data section')];
    case 'assignment':
      return [refuse('an assignment')];
    default:
      return [];
  }
}

/** Every construct that the cmdlet refuses in a table, outer ones first. */
export function dataFileRefusals(table: Table): Refusal[] {
  const refusals: Refusal[] = [];
  visit(table, (node, parent) => {
    for (const refusal of refusalsOf(node, parent)) refusals.push(refusal);
  });
  return refusals;
}

/** The cmdlet compares keys by culture, so it finds duplicates that the parser does not. */
export function checkKeyCollisions(table: Table, report: Report): void {
  visit(table, (node) => {
    if (node.kind !== 'table') return;
    const keys = new Map<string, string>();
    for (const { key } of node.entries) {
      if (key.kind === 'literal' && key.type === STRING)
        keys.set(foldCase(key.value as string), key.value as string);
    }
    const shown = findCultureCollision([...keys.values()])?.map((key) => excerpt(quoteString(key)));
    if (shown) report('DATA_FILE_LANGUAGE', node.start, cultureCollisionReason(shown));
  });
}

export function checkRoot(script: SyntaxTree, report: Report): void {
  const [first, second] = outerTables(script);
  if (second) {
    const message =
      'Import-PowerShellDataFile reads only the first table of a file, and drops this one. Put them all inside one @{ }.';
    report('DATA_FILE_ROOT', second.start, message);
  } else if (!first) {
    const message =
      'The file has no table, so Import-PowerShellDataFile refuses it. Put the data inside @{ }.';
    report('DATA_FILE_ROOT', script.root.statements[0]?.start ?? 0, message);
  }
}
