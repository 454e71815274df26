import type { PSNode } from '@psdata/model';
import { childrenOf, nodeOf, UNRESOLVED, valueOf, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { evaluateScript, evaluateStatement, type Contribution } from '@psdata/reader/internal';
import { parseSyntax, visit, type Statement, type SyntaxTree } from '@psdata/syntax';
import { requireValid } from '@psdata/syntax/internal';
import { errorAt, PSDataError } from '@psdata/text';
import { explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import { sameValue } from './same-value.js';

/** One state of a document. Nothing in it changes: an edit leads to a new one. */
export interface Reading {
  readonly tree: SyntaxTree;
  readonly root: PSNode;
  /** What each statement of a list gave. */
  readonly contributions: ReadonlyMap<Statement, Contribution>;
}

export function read(tree: SyntaxTree, options: ParseNodeOptions): Reading {
  const contributions = new Map<Statement, Contribution>();
  const value = evaluateScript(requireValid(tree), options, contributions);
  return { tree, root: nodeOf(value), contributions };
}

/** Reads an edited text, which must give the value that the edits were meant to give. */
export function readEdited(text: string, intended: Value, options: ParseNodeOptions): Reading {
  let cause: PSDataError | undefined;
  try {
    const reading = read(parseSyntax(text, options), options);
    if (sameValue(intended, valueOf(reading.root))) return reading;
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    cause = error;
  }
  const fault = cause?.problem ?? 'It would hold another value than was asked for.';
  const reason = explain(`The edit would damage the file. ${fault}`, ...(cause?.hints ?? []));
  throw new PSDataError('INVALID_EDIT', reason, { cause });
}

function findUnresolved(value: Value): Value | undefined {
  if (value.kind === 'leaf') return value.type === UNRESOLVED ? value : undefined;
  for (const members of [childrenOf(value), value.kind === 'map' ? value.keys : []]) {
    for (const member of members) {
      const found = findUnresolved(member);
      if (found) return found;
    }
  }
  return undefined;
}

/** Throws what the reader would for the first part of `node` that it cannot evaluate. */
export function requireResolved(tree: SyntaxTree, node: PSNode, options: ParseNodeOptions): void {
  const found = findUnresolved(valueOf(node));
  if (!found) return;
  let fault = new PSDataError('NOT_DATA', explain('This cannot be evaluated.', KEEP_UNRESOLVED));
  try {
    visit(tree.root, (syntax) => {
      // No other kind of node has the very range of a statement.
      if (syntax.start === found.start && syntax.end === found.end && syntax.kind !== 'script')
        evaluateStatement(tree.text, syntax as Statement, { ...options, unresolved: 'error' });
      return syntax.start <= found.start && syntax.end >= found.end;
    });
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    fault = error;
  }
  throw errorAt(tree.text, fault.offset ?? found.start, fault.code, fault);
}
