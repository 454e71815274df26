import { parseDocument } from '@psdata/editor';
import { readNode, type ReadNodeOptions } from '@psdata/formats';
import { select, walk, type PSNode } from '@psdata/model';

function isEvaluated(node: PSNode): boolean {
  for (const { type } of walk(node)) if (type === 'unresolved') return false;
  return true;
}

/** Only the matches have to be evaluable, and not the rest of the file. */
function findInPsd1(bytes: Uint8Array, path: string, options: ReadNodeOptions): PSNode[] {
  const root = readNode(bytes, { ...options, unresolved: 'keep' });
  const matches = select(root, path);
  if (matches.length > 0 && matches.every(isEvaluated)) return matches;

  // The file is read again to explain the fault. Its warnings have been given.
  const quiet = { ...options, onWarning: undefined };
  // Where there is no table at all, the reader's own error says more than the path's.
  if (root.kind !== 'map' && matches.length === 0) readNode(bytes, quiet);
  // A document throws the fault of a value that the path leads to, or through.
  const document = parseDocument(bytes, quiet);
  if (matches.length === 0) document.get(path);
  return document.select(path);
}

/** The nodes at a path, of which there is at least one. */
export function findMatches(bytes: Uint8Array, path: string, options: ReadNodeOptions): PSNode[] {
  if (options.format === 'psd1') return findInPsd1(bytes, path, options);
  return select(readNode(bytes, options), path, { required: true });
}
