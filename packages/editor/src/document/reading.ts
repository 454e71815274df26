import { childrenOf, UNRESOLVED, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import {
  evaluateScript,
  evaluateStatement,
  parseScript,
  tableDeferrer,
  visit,
  type Script,
} from '@psdata/reader/internal';
import { PSDataError } from '@psdata/text';
import { errorAt, explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import { sameValue } from './same-value.js';

/** A whole text with its value. */
export interface Reading {
  readonly script: Script;
  readonly value: Value;
}

export function read(text: string, options: ParseNodeOptions): Reading {
  const script = parseScript(text, { ...options, deferTable: tableDeferrer() });
  return { script, value: evaluateScript(script, options) };
}

/** Reads an edited text, which must give the value that the edits were meant to give. */
export function readEdited(text: string, intended: Value, options: ParseNodeOptions): Reading {
  let fault = 'It would hold another value than was asked for.';
  try {
    const reading = read(text, options);
    if (sameValue(intended, reading.value)) return reading;
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    fault = error.message;
  }
  throw new PSDataError('INVALID_EDIT', `The edit would damage the file. ${fault}`);
}

export function findUnresolved(value: Value): Value | undefined {
  if (value.kind === 'leaf') return value.type === UNRESOLVED ? value : undefined;
  for (const members of [childrenOf(value), value.kind === 'map' ? value.keys : []]) {
    for (const member of members) {
      const found = findUnresolved(member);
      if (found) return found;
    }
  }
  return undefined;
}

/** Throws what the reader would for the first part of `value` that it cannot evaluate. */
export function requireResolved(script: Script, value: Value, options: ParseNodeOptions): void {
  const found = findUnresolved(value);
  if (!found) return;
  visit(script.statements, (node) => {
    if (node.start === found.start && node.end === found.end) {
      evaluateStatement(script, node, { ...options, unresolved: 'error' });
    }
    return node.start <= found.start && node.end >= found.end;
  });
  const reason = explain('This cannot be evaluated.', KEEP_UNRESOLVED);
  throw errorAt(script.text, found.start, 'NOT_DATA', reason);
}
