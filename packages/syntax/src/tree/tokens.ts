import { isNewline, isWhitespace } from '@psdata/rules/internal';
import type { Range } from '@psdata/text';
import { BACKTICK, CR, LF } from '../scanner/codes.js';

/** The tokens that give no meaning to the data. A `newline` may still end an entry. */
type TriviaKind =
  | 'bom'
  | 'whitespace'
  /** One LF, CR or CRLF. */
  | 'newline'
  /** A backtick with the line end or the space after it. */
  | 'continuation'
  /** `<# #>`, or `#` up to its line end. */
  | 'comment';

export type TokenKind =
  | TriviaKind
  /** `@{`, `@(`, `$(`, `(`, the `[` of an index and the `{` of an `if` or a data section. */
  | 'open'
  | 'close'
  | 'equals'
  | 'comma'
  | 'semicolon'
  /** Also `.`, `::`, `?`, `:`, `|` and `&`. */
  | 'operator'
  | 'keyword'
  /** A key without quotes, a member or the name of a data section. */
  | 'name'
  | 'number'
  /** A whole string or here-string, with all that it expands. */
  | 'string'
  /** Also `$true`, `$false` and `$null`. */
  | 'variable'
  /** With its brackets. */
  | 'type'
  /** With its braces and all its code. */
  | 'scriptblock'
  /** The name of a command, or an argument without quotes. */
  | 'word'
  /** `-Name` or `-Name:` */
  | 'parameter'
  /** Text that was skipped after a fault. */
  | 'unknown';

export interface Token extends Range {
  readonly kind: TokenKind;
}

/** What an array of tokens and a `TokenList` have in common. */
export interface Tokens extends Iterable<Token> {
  readonly length: number;
  at(index: number): Token | undefined;
  slice(from?: number): Token[];
}

export function isTrivia({ kind }: { readonly kind: TokenKind }): boolean {
  return (
    kind === 'whitespace' ||
    kind === 'newline' ||
    kind === 'comment' ||
    kind === 'continuation' ||
    kind === 'bom'
  );
}

/** The index of the first of some ordered ranges that ends after `offset`, or else their count. */
export function indexAt(ranges: Pick<readonly Range[], 'length' | 'at'>, offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges.at(middle) as Range).end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function newlineEnd(text: string, at: number): number {
  return at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1);
}

/**
 * Collects the tokens that the parser names, and fills in the white space between them. It holds
 * them as numbers, since objects would take ten times the memory of the text.
 */
export class TokenList implements Tokens {
  length = 0;
  readonly #text: string;
  /** The kinds that have been met. */
  readonly #names: TokenKind[] = [];
  /** For each token, the index of its kind in `#names`. */
  readonly #kinds: Uint8Array;
  /** Where each token starts, and then where the last one ends. */
  readonly #bounds: Uint32Array;

  constructor(text: string) {
    this.#text = text;
    // No token is empty. The part that is never written takes no memory.
    this.#kinds = new Uint8Array(text.length);
    this.#bounds = new Uint32Array(text.length + 1);
  }

  at(index: number): Token | undefined {
    if (index < 0) index += this.length;
    if (index < 0 || index >= this.length) return undefined;
    return {
      kind: this.#names[this.#kinds[index] as number] as TokenKind,
      start: this.#bounds[index] as number,
      end: this.#bounds[index + 1] as number,
    };
  }

  slice(from = 0): Token[] {
    const tokens = new Array<Token>(this.length - from);
    for (let index = from; index < this.length; index++)
      tokens[index - from] = this.at(index) as Token;
    return tokens;
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Token;
  }

  add(kind: TokenKind, start: number, end: number): void {
    this.endAt(start);
    if (end > start) this.#push(kind, end);
  }

  /** Makes the tokens cover the text up to `end` exactly. Those of a look ahead are dropped. */
  endAt(end: number): void {
    while (this.#end > end) this.length--;
    while (this.#end < end) this.#addSpace(end);
  }

  get #end(): number {
    return this.#bounds[this.length] as number;
  }

  #push(kind: TokenKind, end: number): void {
    const known = this.#names.indexOf(kind);
    this.#kinds[this.length] = known < 0 ? this.#names.push(kind) - 1 : known;
    this.#bounds[++this.length] = end;
  }

  #addSpace(limit: number): void {
    const text = this.#text;
    const start = this.#end;
    const code = text.charCodeAt(start);
    let kind: TokenKind = 'unknown';
    let end = start + 1;
    if (isWhitespace(code)) {
      kind = 'whitespace';
      while (end < limit && isWhitespace(text.charCodeAt(end))) end++;
    } else if (isNewline(code)) {
      kind = 'newline';
      end = newlineEnd(text, start);
    } else if (code === BACKTICK) {
      kind = 'continuation';
      end = newlineEnd(text, start + 1);
    } else if (start === 0 && code === 0xfeff) kind = 'bom';
    this.#push(kind, Math.min(end, limit));
  }
}
