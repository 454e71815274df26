// The direct way from plain literals to JavaScript values, with no syntax tree or nodes between.
// It never explains anything: at the first thing that is not plain, or is wrong, it gives up, and
// the general way reads the text again. Property tests hold the two equal.
import { isDigit, isIdentifierStart, isNewline, isSingleQuote } from '@psdata/rules/internal';
import { keepShapes, TextBuilder } from '@psdata/text/internal';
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
} from '../scanner/codes.js';
import type { KnownKey } from '../scanner/key-index.js';
import { parseNumber } from '../scanner/number-literals.js';
import { parseString } from './primary.js';
import { ParseError } from '../scanner/fault.js';
import { literal } from '../tree/literal.js';
import type { Literal } from '../tree/nodes.js';
import { Scanner, type SyntaxOptions } from '../scanner/scanner.js';
import { Stack } from '../scanner/stack.js';
import { constantNamed } from '../scanner/variables.js';
import { scanSingleQuoted } from '../scanner/verbatim.js';

/** How the reader makes its values. Strings, booleans, null, arrays and objects are themselves. */
export interface PlainBuilder<Plain> {
  readonly fromLiteral: (literal: Literal) => Plain;
  /** For a key that every object inherits, such as `__proto__`. */
  readonly setProperty: (object: Record<string, Plain>, key: string, value: Plain) => void;
}

class PlainReader {
  readonly #scanner: Scanner;
  readonly #builder: PlainBuilder<unknown>;
  readonly #items = new Stack<unknown>();
  readonly #keys = new Stack<KnownKey>();

  constructor(scanner: Scanner, builder: PlainBuilder<unknown>) {
    this.#scanner = scanner;
    this.#builder = builder;
  }

  document(): unknown {
    const scanner = this.#scanner;
    const code = scanner.skipSeparators();
    if (scanner.signature >= 0) this.#giveUp();
    const value = this.#statement(code, 0);
    return scanner.skipSeparators() === END ? value : this.#giveUp();
  }

  #giveUp(): never {
    throw this.#scanner.error('NOT_DATA', 'The text is not plain.');
  }

  #statement(code: number, depth: number): unknown {
    const scanner = this.#scanner;
    // Commas may add a level to each bracket, and it is the general way that counts exactly.
    if (2 * depth + 3 > scanner.maxDepth) this.#giveUp();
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

  #value(code: number, depth: number): unknown {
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
    const node = isDigit(code) || code === MINUS ? parseNumber(scanner) : parseString(scanner);
    return node?.kind === 'literal' ? this.#builder.fromLiteral(node) : this.#giveUp();
  }

  /** Moves on from the end of a statement or entry to the next, and returns its first character. */
  #next(closer: number): number {
    const code = this.#scanner.peek();
    if (code !== closer && code !== SEMICOLON && !isNewline(code)) this.#giveUp();
    return this.#scanner.skipSeparators();
  }

  #array(depth: number): unknown[] {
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

  #quotedKey(): KnownKey {
    const node = parseString(this.#scanner);
    return node?.kind === 'literal' ? this.#scanner.keys.get(node.value as string) : this.#giveUp();
  }

  #table(depth: number): unknown {
    const scanner = this.#scanner;
    const table: Record<string, unknown> = {};
    const mark = this.#keys.size;
    scanner.at += 2;
    for (let code = scanner.skipLines(); code !== CLOSE_BRACE; code = this.#next(CLOSE_BRACE)) {
      const key = isIdentifierStart(code, scanner.version) ? scanner.bareKey() : this.#quotedKey();
      if (scanner.skipSpace() !== EQUALS) this.#giveUp();
      scanner.at++;
      this.#keys.push(key);
      const value = this.#statement(scanner.skipLines(), depth);
      if (key.isInherited) this.#builder.setProperty(table, key.text, value);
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

function blanks(): unknown {
  const builder = { fromLiteral: () => null, setProperty: Reflect.set };
  // While literals have held only numbers, V8 boxes each of their integers as a double.
  return [new PlainReader(new Scanner('', {}), builder), new TextBuilder(), literal('', '', 0, 0)];
}

/** The value of a text that holds nothing but plain literals, or undefined for any other. */
export function readPlain<Plain>(
  text: string,
  options: SyntaxOptions,
  builder: PlainBuilder<Plain>,
): Plain | undefined {
  keepShapes(blanks);
  try {
    const reader = new PlainReader(new Scanner(text, options), builder as PlainBuilder<unknown>);
    return reader.document() as Plain;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
