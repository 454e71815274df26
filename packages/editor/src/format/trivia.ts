import type { SyntaxTree, Token } from '@psdata/syntax';
import { indexAt, isTrivia } from '@psdata/syntax/internal';

/** The line ends in a run of white space. */
export interface Breaks {
  readonly lineEnds: readonly string[];
  /** True if each has a backtick before it, so that the statement goes on. */
  readonly continued: boolean;
}

export interface Comment {
  readonly before: Breaks;
  readonly start: number;
  readonly text: string;
}

/** What lies between two tokens that mean something. Semicolons count as white space. */
export interface Trivia {
  readonly comments: readonly Comment[];
  /** After the last comment. */
  readonly breaks: Breaks;
  /** Where the next token starts. */
  readonly end: number;
}

export const NO_BREAKS: Breaks = { lineEnds: [], continued: false };

export function hasLineBreak({ comments, breaks }: Trivia): boolean {
  return breaks.lineEnds.length > 0 || comments.some(({ before }) => before.lineEnds.length > 0);
}

/** No more than two line ends are ever kept, so no more are noted. */
function addBreak(breaks: Breaks, text: string, { kind, start, end }: Token): Breaks {
  const plain = breaks.continued ? [] : breaks.lineEnds;
  if (kind === 'newline' && plain.length < 2)
    return { lineEnds: [...plain, text.slice(start, end)], continued: false };
  const lineEnd = kind === 'continuation' ? text.slice(start + 1, end) : '';
  return plain.length === 0 && /[\r\n]/.test(lineEnd)
    ? { lineEnds: [lineEnd], continued: true }
    : breaks;
}

export function triviaAt({ text, tokens }: SyntaxTree, start: number): Trivia {
  const comments: Comment[] = [];
  let breaks = NO_BREAKS;
  for (let index = indexAt(tokens, start); ; index++) {
    const token = tokens[index];
    if (!token || !(isTrivia(token) || token.kind === 'semicolon'))
      return { comments, breaks, end: token?.start ?? text.length };
    if (token.kind === 'comment') {
      comments.push({
        before: breaks,
        start: token.start,
        text: text.slice(token.start, token.end),
      });
      breaks = NO_BREAKS;
    } else breaks = addBreak(breaks, text, token);
  }
}
