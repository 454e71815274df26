import { ITEM_COST, stringLeaf, type Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import type { Scope } from '../scope.js';

/** That of Windows for 5.1 or a path on a drive or share, and else that of Unix. */
export function separatorFor({ version }: Scope, path: string): string {
  return version === '5.1' || /^([a-z]:|\\\\)/i.test(path) ? '\\' : '/';
}

export function joinPath(scope: Scope, parent: string, children: readonly string[]): Value {
  if (/^(?![a-z]:(?!:))[^\\/]*:/i.test(parent)) {
    throw new PSDataError(
      'NOT_DATA',
      'Join-Path on a PowerShell drive or provider depends on the machine. Write the path out.',
    );
  }
  const separator = separatorFor(scope, parent);
  const pieces = [parent, ...children];
  // Replacing the separators may take an item for each character.
  scope.spend(pieces.reduce((size, piece) => size + (piece.length + 1) * ITEM_COST, 0));

  // One separator stands at each joint, whether neither side brings one or both do.
  let endsInSeparator = true;
  const joined = pieces.map((written, index) => {
    const piece = written.replace(/[\\/]/g, separator);
    const text = index
      ? (endsInSeparator ? '' : separator) + (piece.startsWith(separator) ? piece.slice(1) : piece)
      : piece;
    endsInSeparator = text === '' || text.endsWith(separator);
    return text;
  });
  return stringLeaf(joined.join(''));
}
