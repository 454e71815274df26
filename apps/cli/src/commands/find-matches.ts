// Finds what a path leads to. In PowerShell, only what is needed has to be evaluable.
import { parseDocument } from '@psdata/editor';
import { readNode, type ReadNodeOptions } from '@psdata/formats';
import { select, walk, type PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { isPowerShell } from '../files/input-file.js';

export interface Query {
  readonly path: string;
  /** How much of each match is printed. */
  readonly needs: 'value' | 'keys' | 'path';
  /** Whether it is no fault if nothing matches. */
  readonly isOptional: boolean;
}

function isEvaluated(node: PSNode): boolean {
  for (const { type } of walk(node)) if (type === 'unresolved') return false;
  return true;
}

function isUsable(match: PSNode, { needs }: Query): boolean {
  if (needs === 'value') return isEvaluated(match);
  return match.type !== 'unresolved' || (needs === 'path' && match.parent !== undefined);
}

/** The matches of the longest start of a path that has any, and the rest of the path. */
function furthest(root: PSNode, path: string): [reached: PSNode[], rest: string] {
  for (const { index } of [...path.matchAll(/[.[~=]/g)].reverse()) {
    try {
      const reached = select(root, path.slice(0, index));
      if (reached.length > 0) return [reached, path.slice(index)];
    } catch (error) {
      // The path was cut inside a quoted name.
      if (!(error instanceof PSDataError)) throw error;
    }
  }
  return [[root], path];
}

/** A name is looked for in the items of lists too, but not in the values of a table. */
function hidesKeys(node: PSNode): boolean {
  return node.kind === 'list' ? node.children.some(hidesKeys) : node.type === 'unresolved';
}

/** For a path that matches nothing, a node whose unevaluated part could hide a match. */
function doubtfulPart(root: PSNode, path: string): PSNode | undefined {
  const [reached, rest] = furthest(root, path);
  return reached.find(/^\.?[~=]/.test(rest) ? (node) => !isEvaluated(node) : hidesKeys);
}

function findInPowerShell(bytes: Uint8Array, query: Query, options: ReadNodeOptions): PSNode[] {
  const { path, isOptional } = query;
  const root = readNode(bytes, { ...options, unresolved: 'keep' });
  const matches = select(root, path);
  if (matches.length > 0 && matches.every((match) => isUsable(match, query))) return matches;

  // A fault takes a second reading to explain. The warnings of the file have been given.
  const quiet = { ...options, onWarning: undefined };
  // A document throws the fault of the selected value. Variables throw the first of the file.
  const selectStrictly = (part: string): PSNode[] =>
    options.format === 'psd1'
      ? parseDocument(bytes, quiet).select(part)
      : select(readNode(bytes, quiet), part);
  if (matches.length > 0) return selectStrictly(path);
  // Where there is no table at all, the reader's own error says more than the path's.
  if (root.kind !== 'map') readNode(bytes, quiet);
  const doubtful = isOptional ? doubtfulPart(root, path) : undefined;
  if (doubtful) selectStrictly(doubtful.path);
  return select(root, path, { required: !isOptional });
}

export function findMatches(bytes: Uint8Array, query: Query, options: ReadNodeOptions): PSNode[] {
  if (options.format && isPowerShell(options.format))
    return findInPowerShell(bytes, query, options);
  return select(readNode(bytes, options), query.path, { required: !query.isOptional });
}
