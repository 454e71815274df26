import type { Script } from '@psdata/reader/internal';
import { isNewline, isWhitespace } from '@psdata/rules/internal';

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

/** What lies between two tokens. Semicolons count as white space. */
export interface Gap {
  readonly comments: readonly Comment[];
  /** After the last comment. */
  readonly breaks: Breaks;
  /** Where the next token starts. */
  readonly end: number;
}

export type GapReader = (start: number) => Gap;

export function hasLineBreak({ comments, breaks }: Gap): boolean {
  return breaks.lineEnds.length > 0 || comments.some(({ before }) => before.lineEnds.length > 0);
}

function readBreaks(text: string, start: number): Breaks & { end: number } {
  const plain: string[] = [];
  let continuation: string | undefined;
  let end = start;
  for (;;) {
    const at = text[end] === '`' ? end + 1 : end;
    const code = text.charCodeAt(at);
    if (isNewline(code)) {
      const lineEnd = text.startsWith('\r\n', at) ? '\r\n' : text.charAt(at);
      if (at === end) plain.push(lineEnd);
      else continuation = lineEnd;
      end = at + lineEnd.length;
    } else if (isWhitespace(code) || text[end] === ';') {
      end = at + 1;
    } else if (continuation && !plain.length) {
      return { lineEnds: [continuation], continued: true, end };
    } else {
      return { lineEnds: plain, continued: false, end };
    }
  }
}

export function gapReader(script: Script): GapReader {
  const { text } = script;
  const commentEnds = new Map(script.comments.map(({ start, end }) => [start, end]));
  return (start) => {
    const comments: Comment[] = [];
    let breaks = readBreaks(text, start);
    for (let end; (end = commentEnds.get(breaks.end)); breaks = readBreaks(text, end)) {
      comments.push({ before: breaks, start: breaks.end, text: text.slice(breaks.end, end) });
    }
    return { comments, breaks, end: breaks.end };
  };
}
