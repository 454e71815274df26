// Finds the unresolved value that keeps a question about a file from having a sure answer.
import { select, walk, type PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';

/** Where a step of a path can start. */
const STEP_START = /^|(?=[.[~=])|(?<=\.\.)/g;

export function firstUnresolved(
  node: PSNode,
  counts: (source: string) => boolean = () => true,
): PSNode | undefined {
  for (const part of walk(node))
    if (part.kind === 'leaf' && part.type === 'unresolved' && counts(String(part.value)))
      return part;
  return undefined;
}

export function findIn<T>(
  items: Iterable<T>,
  find: (item: T) => PSNode | undefined,
): PSNode | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** A name or a value is looked for in the items of lists too, but not in the values of a table. */
function unresolvedItem(node: PSNode): PSNode | undefined {
  if (node.kind === 'list') return findIn(node.children, unresolvedItem);
  return node.type === 'unresolved' ? node : undefined;
}

/** Whether data could have the key that a `~` looks for. An alias or an escape could spell any. */
function mayHaveKey(source: string, rest: string): boolean {
  const name = /^\.?~([\w-]+)(?=$|[.[~=])/.exec(rest)?.[1];
  if (name === undefined || /[\s[{,]\*[^\s,]|\\[xuU]/.test(source)) return true;
  return source.toUpperCase().includes(name.toUpperCase());
}

function hiderOfStep(node: PSNode, rest: string, isCode: boolean): PSNode | undefined {
  if (/^\.?~/.test(rest))
    return firstUnresolved(node, (source) => isCode || mayHaveKey(source, rest));
  // An item of data is one item, where a command may give any number.
  if (/^\.?\[/.test(rest) && !isCode) return node.type === 'unresolved' ? node : undefined;
  return /^\.?$|^\.\./.test(rest) ? undefined : unresolvedItem(node);
}

/**
 * An unresolved value that a step of the path would look into, and that could so hide a match.
 * `isCode` says that it could give anything, where data holds only what its text spells.
 */
export function hiderOf(start: PSNode, path: string, isCode: boolean): PSNode | undefined {
  return findIn(path.matchAll(STEP_START), ({ index }) => {
    let reached: PSNode[];
    try {
      reached = select(start, path.slice(0, index));
    } catch (error) {
      // The path was cut inside a quoted name.
      if (error instanceof PSDataError && error.code === 'INVALID_PATH') return undefined;
      throw error;
    }
    return findIn(reached, (node) => hiderOfStep(node, path.slice(index), isCode));
  });
}
