import type { Range } from '@psdata/text';
import type { SyntaxTree } from './syntax-tree.js';
import { indexAt, type Token } from './tokens.js';

/** The comments that are about an entry, an item or a statement, in the order of the text. */
export interface Comments {
  /** On the lines directly above it, up to a blank one, and before it on its own line. */
  readonly leading: readonly Token[];
  /** After it on its last line, but not those that stand before the next one on that line. */
  readonly trailing: readonly Token[];
}

function leadingComments(tokens: readonly Token[], start: number): Token[] {
  const found: Token[] = [];
  // The comments of a line count only once that line is known to hold no code.
  let line: Token[] = [];
  let isOwnLine = true;
  for (let index = indexAt(tokens, start) - 1; ; index--) {
    const token = tokens[index];
    if (token?.kind === 'comment') line.push(token);
    else if (token?.kind !== 'whitespace') {
      const startsLine = !token || token.kind === 'newline' || token.kind === 'bom';
      if (startsLine || isOwnLine) for (const comment of line) found.push(comment);
      if (token?.kind !== 'newline' || (line.length === 0 && !isOwnLine)) return found.reverse();
      [line, isOwnLine] = [[], false];
    }
  }
}

function trailingComments(tokens: readonly Token[], end: number): Token[] {
  const found: Token[] = [];
  let beforeSeparator: number | undefined;
  for (let index = indexAt(tokens, end); ; index++) {
    const token = tokens[index];
    if (!token || token.kind === 'newline' || token.kind === 'close') return found;
    if (token.kind === 'comment') found.push(token);
    // A comma that follows a separator starts the next item.
    else if (
      token.kind === 'semicolon' ||
      (token.kind === 'comma' && beforeSeparator === undefined)
    )
      beforeSeparator = found.length;
    else if (token.kind !== 'whitespace') return found.slice(0, beforeSeparator ?? 0);
  }
}

/** No comment belongs to two entries of a table, or to two items of a list. */
export function commentsOf({ tokens }: Pick<SyntaxTree, 'tokens'>, node: Range): Comments {
  return {
    leading: leadingComments(tokens, node.start),
    trailing: trailingComments(tokens, node.end),
  };
}

/** Whether the text has an Authenticode signature block. */
export function isSigned({
  text,
  tokens,
}: {
  readonly text: string;
  readonly tokens: Pick<readonly (Range & { readonly kind: string })[], 'length' | 'at'>;
}): boolean {
  const marker = '# SIG # Begin signature block';
  for (let at = text.indexOf(marker); at >= 0; at = text.indexOf(marker, at + 1)) {
    const token = tokens.at(indexAt(tokens, at));
    if (token?.kind === 'comment' && token.start === at) return true;
  }
  return false;
}
