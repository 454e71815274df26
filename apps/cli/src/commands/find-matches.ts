// Finds what a path leads to. In PowerShell, INI and YAML, only what is needed must have a value.
import { parseDocument } from '@psdata/editor';
import { formats, readNode, unresolvedError, type ReadNodeOptions } from '@psdata/formats';
import { select, walk, type PSNode } from '@psdata/model';
import { isPowerShell } from '../files/input-file.js';
import { findIn, firstUnresolved, hiderOf } from './obstacles.js';

export interface Query {
  readonly path: string;
  /** How much of each match is printed. */
  readonly needs: 'value' | 'keys' | 'path';
  /** The paths of --select, if only they are printed of each value. */
  readonly parts: readonly string[] | undefined;
  /** Whether it is no fault if nothing matches. */
  readonly isOptional: boolean;
}

/** The key of a bare line of INI may be a guess. */
function guessedKey(nodes: Iterable<PSNode>): PSNode | undefined {
  return findIn(nodes, (node) => (node.key?.type === 'unresolved' ? node : undefined));
}

function obstacleIn(match: PSNode, { needs, parts }: Query, isCode: boolean): PSNode | undefined {
  if (needs === 'keys' && match.kind !== 'leaf') return guessedKey(match.children);
  if (needs === 'path' && match.parent) return guessedKey([match]);
  if (needs === 'path' && match.kind !== 'leaf') return guessedKey(walk(match));
  // An index of --select counts in each item of a list, and here it would count the items.
  if (!parts || parts.some((part) => /^\s*\[/.test(part))) return firstUnresolved(match);
  return findIn(
    parts,
    (part) =>
      hiderOf(match, part, isCode) ?? findIn(select(match, part), (node) => firstUnresolved(node)),
  );
}

/** Throws the fault of an unresolved value. In PowerShell that takes a second reading. */
function explain(obstacle: PSNode, bytes: Uint8Array, options: ReadNodeOptions): void {
  const fault = unresolvedError(obstacle);
  if (fault) throw fault;
  // A document throws the fault of the selected value. Variables throw the first of the file.
  if (options.format === 'psd1') parseDocument(bytes, options).select(obstacle.path);
  else readNode(bytes, options);
}

export function findMatches(bytes: Uint8Array, query: Query, options: ReadNodeOptions): PSNode[] {
  const { path, isOptional } = query;
  const { format } = options;
  const required = !isOptional;
  if (
    !format ||
    !formats[format].readOptions.includes('unresolved') ||
    options.unresolved === 'keep'
  )
    return select(readNode(bytes, options), path, { required });

  const isCode = isPowerShell(format);
  const root = readNode(bytes, { ...options, unresolved: 'keep' });
  const matches = select(root, path);
  // The warnings of the file have been given.
  const quiet = { ...options, onWarning: undefined };
  // Where there is no table at all, the reader's own error says more than the path's.
  if (isCode && matches.length === 0 && root.kind !== 'map') readNode(bytes, quiet);
  // Any command could hide a match, so code is doubted only before "nothing" is the answer.
  const doubts = !isCode || (matches.length === 0 && isOptional);
  const obstacle =
    findIn(matches, (match) => obstacleIn(match, query, isCode)) ??
    (doubts ? hiderOf(root, path, isCode) : undefined);
  if (obstacle) explain(obstacle, bytes, quiet);
  return matches.length > 0 ? matches : select(root, path, { required });
}
