// Moves past the rest of an entry or a statement that has a fault.
import { isNewline } from '@psdata/rules/internal';
import { CLOSERS } from '../parser/faults.js';
import { parsePrimary } from '../parser/primary.js';
import { looksLikeEntry } from '../parser/tables.js';
import { END, SEMICOLON } from '../scanner/codes.js';
import type { Scanner } from '../scanner/scanner.js';
import { scanBlock } from '../script-blocks/scanner.js';
import { closerOf, closesOpen, isTable, unpairedClosers } from './brackets.js';
import { likelyStringLength } from './broken-strings.js';
import type { Indentation } from './indentation.js';

const WORD = /(`[^\s]|[^\s;,=(){}[\]@'"\u2018-\u201e`])+|[^]/y;
const REST_OF_LINE = /[^\r\n]*/y;

export class Skipper {
  /** The brackets that are open, but whose closers went into a string that lacks its quote. */
  readonly closedInString = new Set<number>();
  readonly #scanner: Scanner;
  readonly #indentation: Indentation | undefined;
  /** A scan that fails may have read all the text, so none is tried after it. */
  #scansBlocks = true;

  constructor(scanner: Scanner, indentation: Indentation | undefined) {
    this.#scanner = scanner;
    this.#indentation = indentation;
  }

  /**
   * Goes on to a line end, a `;` or a closer that ends the member. `pending` has the closers of the
   * member's own open brackets. The tables and lists on the way are parsed.
   */
  skip(pending: string[], faultStart = -1): void {
    const scanner = this.#scanner;
    for (let end = scanner.at; ; end = scanner.at) {
      let code = scanner.skipSpace();
      const indented = isNewline(code) && this.#indentation?.orphanedLength();
      if (indented) {
        scanner.take('unknown', indented);
        continue;
      }
      if (isNewline(code) || code === SEMICOLON) {
        code = this.#continues(end, pending, faultStart) ? scanner.skipSeparators() : END;
        if (looksLikeEntry(scanner) && isTable(scanner.text, scanner.opened.at(-1))) code = END;
      }
      if (scanner.text[scanner.at] === pending.at(-1) && code !== END) {
        pending.pop();
        scanner.take('close');
      } else if (code === END || closesOpen(scanner)) {
        scanner.at = end;
        return;
      } else this.#skipPiece(pending);
    }
  }

  #continues(end: number, pending: readonly string[], faultStart: number): boolean {
    const { text, opened } = this.#scanner;
    // In a list, the next line is a statement in its own right, even after a comma, unless it has the fault.
    const isSplit =
      /[,=+|]/.test(text.charAt(end - 1)) || this.#scanner.match(/\s{1,200}=/y) !== '';
    const isFaultNext = faultStart > end && !/\S/.test(text.slice(end, faultStart));
    const wantsMore = isSplit && (isFaultNext || isTable(text, opened.at(-1)));
    return pending.length > 0 || (wantsMore && this.#scanner.peek() !== SEMICOLON);
  }

  #skipPiece(pending: string[]): void {
    const scanner = this.#scanner;
    const closer = CLOSERS[scanner.text.charAt(scanner.at)];
    if (scanner.match(/@[({]/y) && scanner.hasRoom) parsePrimary(scanner);
    else if (scanner.match(/@?['"\u2018-\u201e]/y)) this.#skipString();
    else if (!closer) scanner.take('unknown', scanner.match(WORD).length);
    else if (closer !== '}' || !this.#skipBlock()) {
      pending.push(closer);
      scanner.take('open');
    }
  }

  #skipBlock(): boolean {
    const scanner = this.#scanner;
    const block = this.#scansBlocks && scanBlock(scanner.text, scanner.at);
    if (
      !block ||
      'fault' in block ||
      this.#indentation?.endsFurtherLeft({ start: scanner.at, ...block })
    )
      return (this.#scansBlocks = false);
    scanner.take('scriptblock', block.end - scanner.at);
    return true;
  }

  #skipString(): void {
    const scanner = this.#scanner;
    const { text, opened, at: start } = scanner;
    const length = likelyStringLength(scanner);
    const rest = text[start] === '@' && scanner.match(/@.[ \t]*[\r\n]/y) ? /[^]*/y : REST_OF_LINE;
    const end = scanner.take('string', length || scanner.match(rest).length);
    if (length) return;
    // The string has taken the rest of its line, and so the closers that it does not open itself.
    const closers = unpairedClosers(text.slice(start, end));
    let found = 0;
    for (const bracket of opened.toReversed()) {
      found = closers.indexOf(closerOf(text, bracket) ?? '', found) + 1;
      if (!found) return;
      this.closedInString.add(bracket);
    }
  }
}
