// A gap is the tokens between two members: white space, comments, and a comma or semicolons.
import type { SyntaxTree, TokenKind } from '@psdata/syntax';
import { indexAt } from '@psdata/syntax/internal';
import type { Range } from '@psdata/text';

/** A token apart from its place, so that gaps can be cut and joined. */
export interface GapToken {
  readonly kind: TokenKind;
  readonly text: string;
}

export type Gap = readonly GapToken[];

export function gapIn({ text, tokens }: SyntaxTree, { start, end }: Range): Gap {
  return tokens
    .slice(indexAt(tokens, start), indexAt(tokens, end))
    .map((token) => ({ kind: token.kind, text: text.slice(token.start, token.end) }));
}

export function gapText(gap: Gap): string {
  return gap.map(({ text }) => text).join('');
}

export function has(gap: Gap, kind: TokenKind): boolean {
  return gap.some((token) => token.kind === kind);
}

export function without(gap: Gap, kind: TokenKind): Gap {
  return gap.filter((token) => token.kind !== kind);
}

/** The index at which the gap's last line starts; 0 if it has no line end. */
export function lastLineStart(gap: Gap): number {
  return gap.findLastIndex(({ kind }) => kind === 'newline') + 1;
}

/** The rest of the line that the gap starts on, its line end, and the lines below. */
export function splitLine(gap: Gap): { rest: Gap; newline: GapToken; below: Gap } | undefined {
  const index = gap.findIndex(({ kind }) => kind === 'newline');
  const newline = gap[index];
  return newline && { rest: gap.slice(0, index), newline, below: gap.slice(index + 1) };
}

function isSpace({ kind }: GapToken): boolean {
  return kind === 'whitespace' || kind === 'continuation';
}

/** Without the spaces at its start. Line ends stay. */
export function trimStart(gap: Gap): Gap {
  const index = gap.findIndex((token) => !isSpace(token));
  return index < 0 ? [] : gap.slice(index);
}

export function trimEnd(gap: Gap): Gap {
  return gap.slice(0, gap.findLastIndex((token) => !isSpace(token)) + 1);
}

export function isBlank(gap: Gap): boolean {
  return gap.every((token) => isSpace(token) || token.kind === 'newline');
}

export function hasBlankLine(gap: Gap): boolean {
  const kinds = gap.filter((token) => !isSpace(token)).map(({ kind }) => kind);
  return kinds.some((kind, index) => kind === 'newline' && kinds[index + 1] === kind);
}
