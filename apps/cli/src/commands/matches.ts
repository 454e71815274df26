import { parseDocument } from '@psdata/editor';
import { readNode, type ReadNodeOptions } from '@psdata/formats';
import { select, walk, type PSNode } from '@psdata/model';
import { keyOfStep, parsePath } from '@psdata/model/internal';
import { nearestName, PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';

function noMatch(root: PSNode, path: string): PSDataError {
  let nodes = [root];
  let hint = '';
  // A suggestion is only made as far as the path spells out its way.
  for (const step of parsePath(path)) {
    const name = step.kind === 'child' ? step.name : keyOfStep(step);
    if (name === undefined) break;
    const next = nodes.flatMap((node) => select(node, [name]));
    if (next.length === 0) {
      const entries = nodes.flatMap((node) => select(node, '*'));
      const nearest = nearestName(
        String(name),
        entries.map((entry) => String(entry.name)),
      );
      const meant = entries.find((entry) => String(entry.name) === nearest);
      hint = meant ? ` Did you mean ${excerpt(meant.path, 200)}?` : '';
      break;
    }
    nodes = next;
  }
  return new PSDataError('NO_MATCH', `Nothing matches ${excerpt(path, 200)}.${hint}`);
}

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
  const root = readNode(bytes, options);
  const matches = select(root, path);
  if (matches.length === 0) throw noMatch(root, path);
  return matches;
}
