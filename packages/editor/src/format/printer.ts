import type { Token, TokenKind } from '@psdata/syntax';
import { indexAt, type TokenizedText } from '@psdata/syntax/internal';
import { canMove, hasSeveralLines, lastIndent, moved } from './comments.js';
import { EditRecorder, type Mark } from './edit-recorder.js';
import type { FormatSettings } from './options.js';
import {
  hasLineBreak,
  NO_BREAKS,
  triviaAt,
  type Breaks,
  type Comment,
  type Trivia,
} from './trivia.js';

/** What separates two tokens on one line. `kept` is a space if the source has any. */
export type Spacing = '' | ' ' | 'kept';

function withBreaks({ comments, end }: Trivia, breaks: Breaks): Trivia {
  return { comments, breaks, end };
}

/** Where a line may end anyway, a backtick adds nothing. */
function withoutContinuations(gap: Trivia): Trivia {
  const { comments, breaks, end } = gap;
  if (!comments.length && !breaks.continued) return gap;
  const plain = (found: Breaks): Breaks => (found.continued ? NO_BREAKS : found);
  return {
    comments: comments.map((comment) => ({ ...comment, before: plain(comment.before) })),
    breaks: plain(breaks),
    end,
  };
}

/**
 * Copies a text token by token, and rewrites only what lies between the tokens. So no comment
 * is lost and no token changes by accident.
 */
export class Printer extends EditRecorder {
  readonly settings: FormatSettings;
  /** The indentation of the line that is being written. */
  level = 0;
  readonly #tree: TokenizedText;
  /** Where the last line break was written. */
  #lineMark: Mark = this.mark();
  /** For the line breaks that formatting adds: the last one that it met. */
  #lineEnd: string;
  #lineStartsAt = 0;
  /** The index of the token that was last found at the position. */
  #index = 0;

  constructor(tree: TokenizedText, settings: FormatSettings) {
    super(tree.text);
    this.settings = settings;
    this.#tree = tree;
    this.#lineEnd = /\r\n?|\n/.exec(tree.text)?.[0] ?? '\n';
  }

  /** True until the line that is being written gets a token. */
  get atLineStart(): boolean {
    return this.position === this.#lineStartsAt;
  }

  gapAt(offset: number): Trivia {
    return triviaAt(this.#tree, this.#indexAt(offset));
  }

  copyToken(): TokenKind {
    const { kind, end } = this.#tree.tokens.at(this.#indexAt(this.position)) as Token;
    this.copyTo(end);
    return kind;
  }

  /** Passes to the next token, which stays on its line. A new line is indented to `level`. */
  gap(spacing: Spacing, level = this.level + 1): void {
    const gap = this.gapAt(this.position);
    const source = spacing === 'kept' ? this.text.slice(this.position, gap.end) : '';
    // PowerShell reads `'a'<# #>[0]` as one argument, and with a space as two.
    if (source && /^<#.*#>$/.test(source)) {
      this.copyTo(gap.end);
      return;
    }
    const kept = source ? ' ' : '';
    this.#write(gap, spacing === 'kept' ? kept : spacing, level);
  }

  /** As `gap`, but brings the next token up to this line unless a comment is in the way. */
  join(spacing: '' | ' ', level = this.level): void {
    const gap = this.gapAt(this.position);
    this.#write(gap.comments.length ? gap : withBreaks(gap, NO_BREAKS), spacing, level);
  }

  /** Passes to the next token, which starts a line. Comments above it go at `commentLevel`. */
  breakLine(level: number, commentLevel = level): void {
    const gap = withoutContinuations(this.gapAt(this.position));
    const startsLine = level === commentLevel ? hasLineBreak(gap) : gap.breaks.lineEnds.length > 0;
    const breaks = startsLine ? gap.breaks : { lineEnds: [this.#lineEnd], continued: false };
    this.#write(withBreaks(gap, breaks), ' ', level, commentLevel);
  }

  /** Writes what comes before the first token: a BOM and comments, but no blank lines. */
  begin(): void {
    if (this.text.startsWith('\ufeff')) this.copyToken();
    const { comments, breaks, end } = withoutContinuations(this.gapAt(this.position));
    const [first, ...others] = comments;
    this.position = this.#lineStartsAt = end;
    if (!first) return;
    this.#writeComment(first, '');
    if (end < this.text.length) this.#write({ comments: others, breaks, end }, ' ', 0);
    else this.#writeLast({ comments: others, breaks, end });
  }

  /** Writes what comes after the last token. */
  end(): void {
    this.#writeLast(withoutContinuations(this.gapAt(this.position)));
  }

  /** The position only moves on, so its token needs no search. */
  #indexAt(offset: number): number {
    const { tokens } = this.#tree;
    if (offset !== this.position) return indexAt(tokens, offset);
    while ((tokens.at(this.#index)?.end ?? Infinity) <= offset) this.#index++;
    return this.#index;
  }

  #writeLast(gap: Trivia): void {
    const lineEnds = gap.breaks.lineEnds.slice(0, 1);
    this.#write(withBreaks(gap, { lineEnds, continued: false }), '', 0);
  }

  #write(gap: Trivia, spacing: string, level: number, commentLevel = level): void {
    for (const comment of gap.comments) {
      const indent = this.#writeBreaks(comment.before, commentLevel);
      if (indent === undefined) this.insert(' ');
      this.#writeComment(comment, indent);
    }
    this.insert(this.#writeBreaks(gap.breaks, level) ?? spacing);
    if (hasLineBreak(gap) || this.atLineStart) this.#lineStartsAt = gap.end;
    this.position = gap.end;
  }

  /** Returns the indentation of the new line, if it starts one, and leaves that to the caller. */
  #writeBreaks({ lineEnds, continued }: Breaks, level: number): string | undefined {
    if (!lineEnds.length) return undefined;
    this.#lineMark = this.mark();
    if (continued) this.insert(' `');
    const { newline, indent } = this.settings;
    const first = lineEnds[0] as string;
    const second = lineEnds[1];
    this.#lineEnd = first;
    this.insert(newline ?? first);
    // One blank line is kept. A CR and an LF must not run together into one line end.
    if (second) this.insert(newline ?? (first === '\r' ? first : second));
    this.level = level;
    return indent.repeat(level);
  }

  /** `indent` is that of a comment that starts its line. It has not been written yet. */
  #writeComment({ start, text }: Comment, indent: string | undefined): void {
    const { newline } = this.settings;
    if (!hasSeveralLines(text)) {
      this.insert((indent ?? '') + text.trimEnd());
      return;
    }
    const from = lastIndent(this.text.slice(0, start));
    const to = indent ?? lastIndent(this.textSince(this.#lineMark));
    if (canMove(text, from)) this.insert((indent ?? '') + moved(text, from, to, newline));
    // The opener stays with its lines, unless it has to follow the code before it.
    else this.insert((indent === undefined ? '' : from) + moved(text, '', '', newline));
  }
}
