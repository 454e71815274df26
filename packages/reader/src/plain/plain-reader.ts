// The direct way from plain literals to JavaScript values, with no syntax tree or nodes between.
// It never explains anything: at the first thing that is not plain, or is wrong, it gives up, and
// the general way reads the text again. Property tests hold the two equal.
import type { PlainValue } from '@psdata/model';
import { leafToJS, setProperty } from '@psdata/model/internal';
import { isDigit, isIdentifierStart, isNewline, isSingleQuote } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import {
  AT,
  CLOSE_BRACE,
  CLOSE_PAREN,
  COMMA,
  DOLLAR,
  END,
  EQUALS,
  MINUS,
  OPEN_BRACE,
  OPEN_PAREN,
  SEMICOLON,
} from '../syntax/codes.js';
import type { Key } from '../syntax/keys.js';
import { parseNumber } from '../syntax/numbers.js';
import { parseString } from '../syntax/primary.js';
import { Scanner } from '../syntax/scanner.js';
import { Stack } from '../syntax/stack.js';
import { TextBuilder } from '../syntax/text-builder.js';
import { constantNamed } from '../syntax/variables.js';
import { scanSingleQuoted } from '../syntax/verbatim.js';

export class PlainReader {
  readonly #scanner: Scanner;
  readonly #items = new Stack<PlainValue>();
  readonly #keys = new Stack<Key>();
  /** Made once, because a file may give up on each of its tables and a stack trace is slow. */
  #notPlain: Error | undefined;
  #limit = Infinity;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** The value of the whole text, or undefined if that is not plain. */
  document(): PlainValue | undefined {
    const scanner = this.#scanner;
    return this.#attempt(() => {
      const code = scanner.skipSeparators();
      if (scanner.signature >= 0) return undefined;
      const value = this.#statement(code, 0);
      return scanner.skipSeparators() === END ? value : undefined;
    });
  }

  /** Moves past the table here. False if it is not plain, or has a value that starts after `limit`. */
  skimTable(limit: number): boolean {
    this.#limit = limit;
    return this.#attempt(() => this.#table(1)) !== undefined;
  }

  #attempt(read: () => PlainValue | undefined): PlainValue | undefined {
    try {
      return read();
    } catch (error) {
      if (error !== this.#notPlain && !(error instanceof PSDataError)) throw error;
      this.#items.size = this.#keys.size = 0;
      return undefined;
    }
  }

  #giveUp(): never {
    throw (this.#notPlain ??= new Error('The text is not plain.'));
  }

  #statement(code: number, depth: number): PlainValue {
    const scanner = this.#scanner;
    // Commas may add a level to each bracket, and it is the general way that counts exactly.
    if (2 * depth + 3 > scanner.maxDepth || scanner.at > this.#limit) this.#giveUp();
    const first = this.#value(code, depth);
    if (scanner.skipSpace() !== COMMA) return first;
    const mark = this.#items.size;
    this.#items.push(first);
    do {
      scanner.at++;
      this.#items.push(this.#value(scanner.skipLines(), depth));
    } while (scanner.skipSpace() === COMMA);
    return this.#items.takeFrom(mark);
  }

  #value(code: number, depth: number): PlainValue {
    const scanner = this.#scanner;
    if (isSingleQuote(code)) return scanSingleQuoted(scanner);
    if (code === AT && scanner.peek(1) === OPEN_BRACE) return this.#table(depth + 1);
    if (code === AT && scanner.peek(1) === OPEN_PAREN) return this.#array(depth + 1);
    if (code === DOLLAR) {
      scanner.at++;
      const constant = constantNamed(scanner.name());
      return constant === undefined ? this.#giveUp() : constant;
    }
    if (code === COMMA) {
      scanner.at++;
      return scanner.peek() === AT ? [this.#value(AT, depth + 1)] : this.#giveUp();
    }
    const literal = isDigit(code) || code === MINUS ? parseNumber(scanner) : parseString(scanner);
    return literal?.kind === 'leaf' ? leafToJS(literal) : this.#giveUp();
  }

  /** Moves on from the end of a statement or entry to the next, and returns its first character. */
  #next(closer: number): number {
    const code = this.#scanner.peek();
    if (code !== closer && code !== SEMICOLON && !isNewline(code)) this.#giveUp();
    return this.#scanner.skipSeparators();
  }

  #array(depth: number): PlainValue[] {
    const scanner = this.#scanner;
    const mark = this.#items.size;
    scanner.at += 2;
    for (
      let code = scanner.skipSeparators();
      code !== CLOSE_PAREN;
      code = this.#next(CLOSE_PAREN)
    ) {
      if (scanner.signature >= 0) this.#giveUp();
      const value = this.#statement(code, depth);
      if (Array.isArray(value)) for (const item of value) this.#items.push(item);
      else this.#items.push(value);
    }
    scanner.at++;
    return this.#items.takeFrom(mark);
  }

  #quotedKey(): Key {
    const literal = parseString(this.#scanner);
    return literal?.kind === 'leaf'
      ? this.#scanner.keys.get(literal.value as string)
      : this.#giveUp();
  }

  #table(depth: number): PlainValue {
    const scanner = this.#scanner;
    const table: Record<string, PlainValue> = {};
    const mark = this.#keys.size;
    scanner.at += 2;
    for (let code = scanner.skipLines(); code !== CLOSE_BRACE; code = this.#next(CLOSE_BRACE)) {
      const key = isIdentifierStart(code, scanner.version) ? scanner.bareKey() : this.#quotedKey();
      if (scanner.skipSpace() !== EQUALS) this.#giveUp();
      scanner.at++;
      this.#keys.push(key);
      const value = this.#statement(scanner.skipLines(), depth);
      if (key.isInherited) setProperty(table, key.text, value);
      else table[key.text] = value;
    }
    scanner.at++;
    scanner.keys.startTable();
    for (let index = mark; index < this.#keys.size; index++) {
      if (scanner.keys.meet(this.#keys.at(index), index) !== index) this.#giveUp();
    }
    this.#keys.size = mark;
    return table;
  }
}

/** For `keepShapes`. */
export function blankReaders(): unknown {
  return [new PlainReader(new Scanner('', {})), new TextBuilder()];
}
