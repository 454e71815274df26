import type { Token } from '@psdata/syntax';
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver-types';
import type { ParsedText } from '../parsed-text.js';

/** Brackets, strings and script blocks of several lines, and runs of comment lines. A closing line stays in sight. */
export function foldingRanges(parsed: ParsedText): FoldingRange[] {
  const found: FoldingRange[] = [];
  const open: Token[] = [];
  let comments: FoldingRange | undefined;
  let lastCodeEnd = -1;
  for (const token of parsed.tree.tokens) {
    const { kind } = token;
    if (kind === 'whitespace' || kind === 'newline') continue;
    if (kind === 'open') open.push(token);
    const first = kind === 'close' ? open.pop() : token;
    if (kind === 'comment') {
      const { start, end } = parsed.rangeOf(token);
      const followsCode =
        lastCodeEnd >= 0 &&
        parsed.rangeOf({ start: lastCodeEnd, end: lastCodeEnd }).end.line === start.line;
      if (comments?.endLine === start.line - 1) comments.endLine = end.line;
      else if (!followsCode)
        found.push(
          (comments = { startLine: start.line, endLine: end.line, kind: FoldingRangeKind.Comment }),
        );
      continue;
    }
    [comments, lastCodeEnd] = [undefined, token.end];
    if (!first || !/^(close|string|scriptblock)$/.test(kind)) continue;
    const { start, end } = parsed.rangeOf({ start: first.start, end: token.end });
    found.push({ startLine: start.line, endLine: end.line - 1 });
  }
  return found
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}
