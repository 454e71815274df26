import type { Token } from '@psdata/syntax';
import { isTrivia, type TokenizedText } from '@psdata/syntax/internal';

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
  const first = breaks.continued ? undefined : breaks.lineEnds[0];
  if (kind === 'newline' && breaks.lineEnds.length < 2) {
    const lineEnd = text.slice(start, end);
    return { lineEnds: first ? [first, lineEnd] : [lineEnd], continued: false };
  }
  if (kind !== 'continuation' || first) return breaks;
  const lineEnd = text.slice(start + 1, end);
  return /[\r\n]/.test(lineEnd) ? { lineEnds: [lineEnd], continued: true } : breaks;
}

/** The trivia from the token at `first` on. */
export function triviaAt({ text, tokens }: TokenizedText, first: number): Trivia {
  const comments: Comment[] = [];
  let breaks = NO_BREAKS;
  for (let index = first; ; index++) {
    const token = tokens.at(index);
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
