import type { PowerShellVersion } from '@psdata/rules';
import { isIdentifierPart, isNewline, isWhitespace } from '@psdata/rules/internal';
import { LineMap, type ErrorCode, type Explanation, type Range } from '@psdata/text';
import { depthError, depthLimit } from '@psdata/text/internal';
import { MOST_OPEN, TOO_NESTED } from '../parser/nesting.js';
import type { Recovery } from '../parser/recovery.js';
import type { Entry, Statement } from '../tree/nodes.js';
import type { TokenKind, TokenList } from '../tree/tokens.js';
import { BACKTICK, CR, END, HASH, LESS_THAN, LF, SEMICOLON, SPACE, TAB } from './codes.js';
import { faultAt, ParseError } from './fault.js';
import { KeyIndex, type KnownKey } from './key-index.js';
import { isBadRequires, resemblesSignature } from './special-comments.js';
import { Stack } from './stack.js';

const REST_OF_LINE = /[^\r\n]*/y;

export interface SyntaxOptions {
  /**
   * Decides number literals, escapes and the newer operators.
   * @defaultValue `'7'`
   */
  readonly version?: PowerShellVersion | undefined;
  /**
   * The depth of data that will be read. Brackets that are far deeper are a `MAX_DEPTH` fault.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
}

/** A place in a text, and the ways to move past what lies between tokens. */
export class Scanner {
  readonly text: string;
  readonly version: PowerShellVersion;
  readonly maxDepth: number;
  /** Without them, the engine's own search can find the end of a string. */
  readonly hasCurlyQuotes: boolean;
  /** Without one, no statement has to look past its line end for it. */
  readonly hasPipe: boolean;
  readonly lines: LineMap;
  readonly keys = new KeyIndex();
  readonly entries = new Stack<Entry>();
  readonly statements = new Stack<Statement>();
  at: number;
  /** Both are left out by a caller that only wants the value. */
  tokens: TokenList | undefined;
  recovery: Recovery | undefined;
  /** The last comment that PowerShell takes for the start of a signature, or -1. */
  signature = -1;
  /** Where each bracket starts that is still open. A `?` and an assignment's `=` count as one. */
  readonly opened: number[] = [];
  mostOpened = 0;
  /** How many binary operators are waiting for their right operand. */
  openOperators = 0;
  /** How many `$( )` inside strings are open. */
  embedding = 0;
  /** Kept to explain a fault that follows it. */
  lastString: Range = { start: -1, end: -1 };
  /** Where an entry starts after a stray comma that was reported. */
  entryFollows = -1;
  #lastComment = -1;
  #lastKey: KnownKey | undefined;

  constructor(text: string, { version = '7', maxDepth }: SyntaxOptions) {
    this.text = text;
    this.version = version;
    this.maxDepth = depthLimit(maxDepth);
    this.hasCurlyQuotes = /[\u2018-\u201b]/.test(text);
    this.hasPipe = text.includes('|');
    this.lines = new LineMap(text);
    this.at = text.startsWith('\ufeff') ? 1 : 0;
  }

  peek(ahead = 0): number {
    const at = this.at + ahead;
    return at < this.text.length ? this.text.charCodeAt(at) : END;
  }

  /** The text that a sticky pattern matches here, or `''`. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  /** Names the text from `start` up to here. What is inside a string has no tokens of its own. */
  emit(kind: TokenKind, start: number): void {
    if (!this.tokens || this.embedding > 0) return;
    this.recovery?.checkToken(kind, start);
    this.tokens.add(kind, start, this.at);
  }

  /** Moves past a token, and returns the offset after it. */
  take(kind: TokenKind, length = 1): number {
    this.at += length;
    this.emit(kind, this.at - length);
    return this.at;
  }

  /** Moves past letters, digits and `_`, and returns them. */
  name(): string {
    const { text, version, at: start } = this;
    let at = start;
    while (at < text.length && isIdentifierPart(text.charCodeAt(at), version)) at++;
    this.at = at;
    return text.slice(start, at);
  }

  /** Reads a key that is a name. Records repeat their keys, so the one that came next before is tried first. */
  bareKey(): KnownKey {
    const previous = this.#lastKey;
    const guess = previous?.next;
    if (
      guess &&
      this.text.startsWith(guess.text, this.at) &&
      !isIdentifierPart(this.peek(guess.text.length), this.version)
    ) {
      this.at += guess.text.length;
      return (this.#lastKey = guess);
    }
    const key = this.keys.get(this.name());
    if (previous) previous.next = key;
    return (this.#lastKey = key);
  }

  /** Skips white space and comments, and returns the next character. */
  skipSpace(acrossLines = false): number {
    const { text } = this;
    for (let at = this.at; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB || (acrossLines && (code === LF || code === CR))) {
        at++;
      } else if (
        code === HASH ||
        code === LESS_THAN ||
        code === BACKTICK ||
        ((code < SPACE || code > 0x7f) && isWhitespace(code))
      ) {
        this.at = at;
        if (!this.#skipRare(code)) return code;
        at = this.at;
      } else {
        this.at = at;
        return code;
      }
    }
    this.at = text.length;
    return END;
  }

  skipLines(): number {
    return this.skipSpace(true);
  }

  /** Skips all that may lie between two statements or entries. */
  skipSeparators(): number {
    let code = this.skipSpace(true);
    while (code === SEMICOLON) {
      this.take('semicolon');
      code = this.skipSpace(true);
    }
    return code;
  }

  #skipRare(code: number): boolean {
    const next = this.peek(1);
    if (code === HASH) this.#skipLineComment();
    else if (code === LESS_THAN) return next === HASH && this.#skipBlockComment();
    else if (code !== BACKTICK) this.at++;
    else if (next === CR && this.peek(2) === LF) this.at += 3;
    else if (isNewline(next) || isWhitespace(next)) this.at += 2;
    else return false;
    return true;
  }

  #skipLineComment(): void {
    const { text, at: start } = this;
    REST_OF_LINE.lastIndex = start;
    REST_OF_LINE.test(text);
    const end = REST_OF_LINE.lastIndex;
    if (resemblesSignature(text, start, end)) this.signature = start;
    if (!this.#passComment(end)) return;
    if (isBadRequires(text, start, end)) {
      this.report(
        'INVALID_COMMENT',
        'PowerShell reads this comment as a #requires directive, which is not valid. Put a space after the #.',
        start,
      );
    }
  }

  #skipBlockComment(): true {
    const close = this.text.indexOf('#>', this.at + 2);
    if (close < 0) this.report('UNCLOSED', 'This comment is never closed. Add #> where it ends.');
    this.#passComment(close < 0 ? this.text.length : close + 2);
    return true;
  }

  /** False if looking ahead has met this comment before. */
  #passComment(end: number): boolean {
    const start = this.at;
    this.take('comment', end - start);
    if (start <= this.#lastComment) return false;
    this.#lastComment = start;
    return true;
  }

  /** Whether one more bracket may be opened. */
  get hasRoom(): boolean {
    const { length } = this.opened;
    return length + this.openOperators < MOST_OPEN && length < 3 * this.maxDepth + 16;
  }

  /** Moves past an opening bracket. One level of data can take a few, as in `([int[]](1, 2))`. */
  open(length: number, kind: TokenKind = 'open'): number {
    const start = this.at;
    if (this.opened.length + this.openOperators >= MOST_OPEN)
      throw this.error('MAX_DEPTH', TOO_NESTED);
    if (!this.hasRoom) throw this.tooDeep();
    this.mostOpened = Math.max(this.mostOpened, this.opened.push(start));
    this.take(kind, length);
    return start;
  }

  error(
    code: ErrorCode,
    reason: string | Explanation,
    where: number | Range = this.at,
  ): ParseError {
    return new ParseError(faultAt(code, reason, where));
  }

  tooDeep(): ParseError {
    return this.error('MAX_DEPTH', depthError(this.maxDepth));
  }

  /** For a fault that leaves the rest of the text readable. */
  report(code: ErrorCode, reason: string | Explanation, where: number | Range = this.at): void {
    if (!this.recovery) throw this.error(code, reason, where);
    this.recovery.report(faultAt(code, reason, where));
  }
}
