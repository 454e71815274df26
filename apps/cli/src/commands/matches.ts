import { select, walk, type PSNode } from '@psdata/model';
import { keyOfStep, nodeOf, parsePath, UNRESOLVED } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { excerpt, nearestName } from '@psdata/text/internal';
import { loadFormat, type FormatName, type FormatOptions } from '../formats/format.js';
import { read } from '../formats/psd1-reader.js';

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
  for (const { type } of walk(node)) if (type === UNRESOLVED) return false;
  return true;
}

/** The rest of the file need not be evaluable. */
async function findInDataFile(
  text: string,
  path: string,
  options: FormatOptions,
): Promise<PSNode[]> {
  const root = nodeOf(read(text, { ...options, unresolved: 'keep' }));
  const matches = select(root, path);
  if (matches.length > 0 && matches.every(isEvaluated)) return matches;
  // Where there is no table at all, the reader's own error says more than the path's.
  if (root.kind !== 'map' && matches.length === 0) read(text, options);
  // The editor can say what is wrong, but is too large to load when nothing is.
  const { selectOrExplain } = await import('./select-or-explain.js');
  return selectOrExplain(text, path, options);
}

/** The nodes at a path, of which there is at least one. */
export async function findMatches(
  text: string,
  format: FormatName,
  path: string,
  options: FormatOptions,
): Promise<PSNode[]> {
  if (format === 'psd1') return findInDataFile(text, path, options);
  const root = nodeOf((await loadFormat(format)).read(text, options));
  const matches = select(root, path);
  if (matches.length === 0) throw noMatch(root, path);
  return matches;
}
