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
export function indexAt(ranges: readonly Range[], offset: number): number {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle] as Range).end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function newlineEnd(text: string, at: number): number {
  return at + (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) === LF ? 2 : 1);
}

/** Collects the tokens that the parser names, and fills in the white space between them. */
export class TokenList {
  readonly tokens: Token[] = [];
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  add(kind: TokenKind, start: number, end: number): void {
    this.endAt(start);
    if (end > start) this.tokens.push({ kind, start, end });
  }

  /** Makes the tokens cover the text up to `end` exactly. Those of a look ahead are dropped. */
  endAt(end: number): void {
    const { tokens } = this;
    while ((tokens.at(-1)?.end ?? 0) > end) tokens.pop();
    for (let at = tokens.at(-1)?.end ?? 0; at < end;) {
      const token = this.#spaceAt(at, end);
      tokens.push(token);
      at = token.end;
    }
  }

  #spaceAt(start: number, limit: number): Token {
    const text = this.#text;
    const code = text.charCodeAt(start);
    let kind: TokenKind = 'unknown';
    let end = start + 1;
    if (isWhitespace(code)) {
      kind = 'whitespace';
      while (end < limit && isWhitespace(text.charCodeAt(end))) end++;
    } else if (isNewline(code)) [kind, end] = ['newline', newlineEnd(text, start)];
    else if (code === BACKTICK) [kind, end] = ['continuation', newlineEnd(text, start + 1)];
    else if (start === 0 && code === 0xfeff) kind = 'bom';
    return { kind, start, end: Math.min(end, limit) };
  }
}
