import type { Script } from '@psdata/reader/internal';
import { canMove, hasSeveralLines, lastIndent, moved } from './comments.js';
import {
  gapReader,
  hasLineBreak,
  type Breaks,
  type Comment,
  type Gap,
  type GapReader,
} from './gaps.js';
import type { FormatSettings } from './options.js';

/** What separates two tokens on one line. `kept` is a space if the source has any. */
export type Spacing = '' | ' ' | 'kept';

const NO_BREAKS: Breaks = { lineEnds: [], continued: false };

/** Where a line may end anyway, a backtick adds nothing. */
function withoutContinuations({ comments, breaks, end }: Gap): Gap {
  const plain = (found: Breaks): Breaks => (found.continued ? NO_BREAKS : found);
  return {
    comments: comments.map((comment) => ({ ...comment, before: plain(comment.before) })),
    breaks: plain(breaks),
    end,
  };
}

/**
 * Copies a script token by token, and rewrites only what lies between the tokens. So no comment
 * is lost and no token changes by accident.
 */
export class Output {
  readonly text: string;
  readonly settings: FormatSettings;
  readonly gapAt: GapReader;
  /** How far the source has been copied. */
  position = 0;
  /** The indentation of the line that is being written. */
  level = 0;
  /** True until that line gets a token. */
  atLineStart = true;

  readonly #chunks: string[] = [];
  /** For the line breaks that formatting adds: the last one that it met. */
  #lineEnd: string;

  constructor(script: Script, settings: FormatSettings) {
    this.text = script.text;
    this.settings = settings;
    this.gapAt = gapReader(script);
    this.#lineEnd = /\r\n?|\n/.exec(script.text)?.[0] ?? '\n';
  }

  /** Writes the source up to `end`, or `replacement` in its place. */
  copyTo(end: number, replacement = this.text.slice(this.position, end)): void {
    this.insert(replacement);
    this.position = end;
    this.atLineStart = false;
  }

  copy(length: number): void {
    this.copyTo(this.position + length);
  }

  insert(text: string): void {
    this.#chunks.push(text);
  }

  /** Leaves room for text that is only known later, and returns the function that fills it. */
  reserve(): (text: string) => void {
    const index = this.#chunks.push('') - 1;
    return (text) => (this.#chunks[index] = text);
  }

  /** The text that `write` adds. */
  capture(write: () => void): string {
    const first = this.#chunks.length;
    write();
    return this.#chunks.slice(first).join('');
  }

  /** Passes to the next token, which stays on its line. A new line is indented to `level`. */
  gap(spacing: Spacing, level = this.level + 1): void {
    const gap = this.gapAt(this.position);
    const source = spacing === 'kept' ? this.text.slice(this.position, gap.end) : '';
    // PowerShell reads `'a'<# #>[0]` as one argument, and with a space as two.
    if (/^<#.*#>$/.test(source)) {
      this.copyTo(gap.end);
      return;
    }
    const kept = source ? ' ' : '';
    this.#write(gap, spacing === 'kept' ? kept : spacing, level);
  }

  /** As `gap`, but brings the next token up to this line unless a comment is in the way. */
  join(spacing: '' | ' ', level = this.level): void {
    const gap = this.gapAt(this.position);
    this.#write(gap.comments.length ? gap : { ...gap, breaks: NO_BREAKS }, spacing, level);
  }

  /** Passes to the next token, which starts a line. Comments above it go at `commentLevel`. */
  breakLine(level: number, commentLevel = level): void {
    const gap = withoutContinuations(this.gapAt(this.position));
    const startsLine = level === commentLevel ? hasLineBreak(gap) : gap.breaks.lineEnds.length > 0;
    const breaks = startsLine ? gap.breaks : { lineEnds: [this.#lineEnd], continued: false };
    this.#write({ ...gap, breaks }, ' ', level, commentLevel);
  }

  /** Writes what comes before the first token: a BOM and comments, but no blank lines. */
  begin(): void {
    if (this.text.startsWith('\ufeff')) this.insert(this.text.charAt(this.position++));
    const { comments, breaks, end } = withoutContinuations(this.gapAt(this.position));
    const [first, ...others] = comments;
    this.position = end;
    if (!first) return;
    this.#writeComment(first, true);
    if (end < this.text.length) this.#write({ comments: others, breaks, end }, ' ', 0);
    else this.#writeLast({ comments: others, breaks, end });
  }

  /** Writes what comes after the last token, and returns the whole text. */
  finish(): string {
    this.#writeLast(withoutContinuations(this.gapAt(this.position)));
    return this.#chunks.join('');
  }

  #writeLast(gap: Gap): void {
    const lineEnds = gap.breaks.lineEnds.slice(0, 1);
    this.#write({ ...gap, breaks: { lineEnds, continued: false } }, '', 0);
  }

  #write(gap: Gap, spacing: string, level: number, commentLevel = level): void {
    for (const comment of gap.comments) {
      this.#writeSpace(comment.before, ' ', commentLevel);
      this.#writeComment(comment, comment.before.lineEnds.length > 0);
    }
    this.#writeSpace(gap.breaks, spacing, level);
    this.position = gap.end;
  }

  #writeSpace({ lineEnds, continued }: Breaks, spacing: string, level: number): void {
    if (!lineEnds.length) {
      this.insert(spacing);
      return;
    }
    if (continued) this.insert(' `');
    const { newline, indent } = this.settings;
    const [first = '', second] = lineEnds;
    this.#lineEnd = first;
    this.insert(newline ?? first);
    // One blank line is kept. A CR and an LF must not run together into one line end.
    if (second) this.insert(newline ?? (first === '\r' ? first : second));
    this.insert(indent.repeat(level));
    this.level = level;
    this.atLineStart = true;
  }

  /** The line that is being written, as far as it has got. */
  #currentLine(): string {
    const first = this.#chunks.findLastIndex((chunk) => /[\r\n]/.test(chunk));
    return this.#chunks.slice(Math.max(first, 0)).join('');
  }

  #writeComment({ start, text }: Comment, startsLine: boolean): void {
    const { newline } = this.settings;
    if (!hasSeveralLines(text)) {
      this.insert(text.trimEnd());
      return;
    }
    const [from, to] = [lastIndent(this.text.slice(0, start)), lastIndent(this.#currentLine())];
    if (canMove(text, from)) {
      this.insert(moved(text, from, to, newline));
      return;
    }
    // The opener stays with its lines, unless it has to follow the code before it.
    if (startsLine && to) this.#chunks.pop();
    this.insert((startsLine ? from : '') + moved(text, '', '', newline));
  }
}
