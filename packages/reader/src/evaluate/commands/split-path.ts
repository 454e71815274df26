import { ITEM_COST, stringLeaf, type Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Scope } from '../scope.js';
import { bind, itemsOf, misused, switchesOf, textOf, type Call } from './call.js';
import { separatorFor } from './join-path.js';

/** The last two came with PowerShell 6. */
const PARTS = ['parent', 'leaf', 'leafbase', 'extension'];

/** A drive, a share or the root, with its separator. */
const ROOT = /^([a-z]:[\\/]|\\\\[^\\/]+[\\/][^\\/]+[\\/]?|[\\/])?/i;

function splitPath(scope: Scope, written: string, part: string): string {
  scope.spend(written.length * ITEM_COST);
  const separator = separatorFor(scope, written);
  const [root = ''] = ROOT.exec(written) ?? [];
  const names = written.slice(root.length).split(/[\\/]/);
  if (names.at(-1) === '') names.pop();
  const isIrregular = names.some((name) => name === '' || name.includes(':'));
  const name = names.pop();
  // PowerShell resolves such a path, or looks for its drive.
  if (name === undefined || isIrregular || /^(\.\.?|~)$/.test(name)) {
    const reason = `Split-Path of ${excerpt(written)} depends on the machine. Write the path out.`;
    throw new PSDataError('NOT_DATA', reason);
  }
  if (part === 'leaf') return name;
  const dot = name.includes('.') ? name.lastIndexOf('.') : name.length;
  if (part === 'leafbase') return name.slice(0, dot);
  if (part === 'extension') return name.endsWith('.') ? '' : name.slice(dot);

  const parent = (root + names.join(separator)).replace(/[\\/]/g, separator);
  // Of the roots, a share loses its separator, and that of Unix is left out altogether.
  const isBareRoot = !names.length && (parent === '/' || parent.startsWith('\\\\'));
  return isBareRoot ? parent.slice(0, -1) : parent;
}

export function splitPaths(call: Call): Value[] {
  const { scope, input } = call;
  const parts = PARTS.slice(0, scope.version === '7' ? 4 : 2);
  const [path, literal, surplus] = bind(call, ['path', 'literalpath'], parts);
  const [part, otherPart] = switchesOf(call, parts);
  const isLiteral = switchesOf(call, ['literalpath']).length > 0 && !part;
  const sources = [path && itemsOf(path), literal && itemsOf(literal), input];
  const [paths, otherPaths] = sources.filter((source) => source !== undefined);
  if (!paths?.length || otherPaths || surplus || otherPart || (literal && !isLiteral))
    throw misused(call, 'one path or list of paths, and at most one switch');
  return paths.map((value) => {
    const text = textOf(call, value);
    if (text === '') throw misused(call, 'a path that is not empty');
    return stringLeaf(splitPath(scope, text, part ?? 'parent'));
  });
}
