// Sorts the parser's result into failures, and a tree that the rules can trust.
import { checkTypes } from '@psdata/reader/internal';
import { visit, type Script, type SyntaxDiagnostic, type SyntaxNode } from '@psdata/syntax';
import { bareStringDataFault, type TokenizedText } from '@psdata/syntax/internal';
import type { LineMap } from '@psdata/text';
import { depthError, depthLimit, explain, messageFields } from '@psdata/text/internal';
import { isInside } from '../rule.js';
import { findDamage, withoutDamage } from './damage.js';
import { giveUp, type ReadFailure } from './failures.js';
import { syntaxFixOf } from './syntax-fixes.js';
import { hasComputedKeys } from './value-failures.js';

type NodeOf<Kind> = Extract<SyntaxNode, { kind: Kind }>;

export interface SoundSyntax {
  /** The tree, in which all that a syntax error puts in doubt is an `invalid` node with no children. */
  readonly root: Script;
  /** The nodes of one kind in `root`, in the order of the text. */
  readonly nodesOf: <Kind extends SyntaxNode['kind']>(kind: Kind) => readonly NodeOf<Kind>[];
  /** The outermost nodes that are more than literals in lists and tables. All else loads anywhere. */
  readonly computed: readonly SyntaxNode[];
  /** Whether `root` lacks part of the text. No rule may then conclude that something is missing. */
  readonly isDamaged: boolean;
  readonly failures: readonly ReadFailure[];
}

function nothingSound(failures: readonly ReadFailure[]): SoundSyntax {
  const root = { kind: 'script', start: 0, end: 0, paramBlock: undefined, statements: [] } as const;
  return { root, nodesOf: () => [], computed: [], isDamaged: true, failures };
}

function failureOf(text: string, lines: LineMap, diagnostic: SyntaxDiagnostic): ReadFailure {
  const { code, cause, message, problem = message, hints = [] } = diagnostic;
  if (code === 'MAX_DEPTH' || code === 'MAX_SIZE') return giveUp(diagnostic, { problem, hints });
  const kind = code === 'DUPLICATE_KEY' ? 'duplicate' : code === 'NOT_DATA' ? 'code' : 'syntax';
  if (!cause) return { kind, range: diagnostic, reason: { problem, hints } };
  const [bracket = ''] = /^[@$]?./.exec(text.slice(cause.start, cause.start + 2)) ?? [];
  const fault = cause.code === 'UNCLOSED' ? 'is never closed' : 'closes nothing';
  const guess = `The likely cause is the ${bracket} on line ${lines.positionAt(cause.start).line}, which ${fault}.`;
  return { kind, range: diagnostic, reason: { problem: `${problem} ${guess}`, hints } };
}

/** Import-PowerShellDataFile passes over code that stands outside the table, such as `param($a)`. */
function isCodeBesideTable(
  { text, tokens }: TokenizedText,
  { code, start }: SyntaxDiagnostic,
): boolean {
  if (code !== 'NOT_DATA' || !text.includes('@{')) return false;
  const count = (kind: string): number =>
    tokens.slice().filter((token) => token.kind === kind && token.start < start).length;
  return count('open') === count('close');
}

/** How many lists and tables a node puts around what it holds. `@( )` takes in a list's items. */
function levelsOf(node: SyntaxNode, parent: SyntaxNode | undefined): number {
  if (node.kind === 'table') return 1;
  let lists = node.kind === 'array' || node.kind === 'commas' ? 1 : 0;
  if (node.kind === 'prefixed') lists = node.prefixes.filter(({ name }) => name === ',').length;
  return lists && parent?.kind === 'array' ? lists - 1 : lists;
}

function isPlain(node: SyntaxNode): boolean {
  switch (node.kind) {
    case 'table':
      return !hasComputedKeys(node);
    case 'literal':
    case 'entry':
    case 'array':
    case 'commas':
    case 'script':
      return true;
    default:
      return false;
  }
}

/** Sorts the nodes by kind. It gives up at one that lies too deep. */
function survey(
  root: Script,
  maxDepth: number,
  known: Pick<SoundSyntax, 'isDamaged' | 'failures'>,
): SoundSyntax {
  const byKind: Partial<Record<SyntaxNode['kind'], SyntaxNode[]>> = {};
  const computed: SyntaxNode[] = [];
  let depth = 0;
  let tooDeep: SyntaxNode | undefined;
  visit(root, {
    enter(node, parent) {
      (byKind[node.kind] ??= []).push(node);
      if (!isPlain(node) && !isInside(node, computed.at(-1))) computed.push(node);
      if ((depth += levelsOf(node, parent)) > maxDepth) tooDeep ??= node;
    },
    leave: (node, parent) => (depth -= levelsOf(node, parent)),
  });
  if (tooDeep) return nothingSound([...known.failures, giveUp(tooDeep, depthError(maxDepth))]);
  return {
    ...known,
    root,
    computed,
    nodesOf: (kind) => (byKind[kind] ?? []) as NodeOf<typeof kind>[],
  };
}

/** The faults that PowerShell's parser finds because it knows .NET types, as psdata's does not. */
function typeDiagnostics({ diagnostics }: TokenizedText, root: Script): SyntaxDiagnostic[] {
  const found = new Map<number, SyntaxDiagnostic>();
  checkTypes(root, ({ start, end }, code, reason) =>
    found.set(start, { start, end, code, ...messageFields(reason) }),
  );
  for (const { start } of diagnostics) found.delete(start);
  return [...found.values()];
}

export function soundSyntax(
  tree: TokenizedText | undefined,
  lines: LineMap,
  maxDepth?: number,
): SoundSyntax {
  if (!tree) return nothingSound([]);
  const { text, diagnostics } = tree;
  const [first] = diagnostics;
  const toFailure = (diagnostic: SyntaxDiagnostic): ReadFailure =>
    failureOf(text, lines, diagnostic);
  if (first && isCodeBesideTable(tree, first)) {
    // The code is beyond the parser, so only the table's own faults are sure to be faults.
    const table = tree.root.statements.find(({ kind }) => kind === 'table');
    const sure = diagnostics.filter((fault) => fault.code !== 'NOT_DATA' && isInside(fault, table));
    return nothingSound([giveUp(first, explain(first.message)), ...sure.map(toFailure)]);
  }
  const bare = bareStringDataFault(text);
  if (bare) {
    const end = bare.start + text.slice(bare.start).search(/[\r\n]|$/);
    return nothingSound([{ kind: 'code', range: { start: bare.start, end }, reason: bare.reason }]);
  }
  const limit = diagnostics.map(toFailure).findIndex(({ kind }) => kind === 'unchecked');
  if (limit >= 0) return nothingSound(diagnostics.slice(0, limit + 1).map(toFailure));

  const surveyWith = (all: readonly SyntaxDiagnostic[]): SoundSyntax => {
    const isSound = findDamage(tree, all);
    const failures = all.map((diagnostic) => {
      const fix = syntaxFixOf(tree, diagnostic);
      // What leads up to a fault must be sound, or the fault may be text that has lost its quotes.
      const before = fix && { start: fix.edit.start - 1, end: fix.edit.start - 1 };
      const isSure = before && (isSound?.(before) ?? true);
      return { ...toFailure(diagnostic), fix: isSure ? fix : undefined };
    });
    const root = isSound ? withoutDamage(tree, isSound) : tree.root;
    return survey(root, depthLimit(maxDepth), { isDamaged: isSound !== undefined, failures });
  };
  const syntax = surveyWith(diagnostics);
  const ofTypes = syntax.nodesOf('type').length ? typeDiagnostics(tree, syntax.root) : [];
  return ofTypes.length ? surveyWith([...diagnostics, ...ofTypes]) : syntax;
}
