import {
  ESCAPE_LETTERS,
  ESCAPED_CHARACTERS,
  isDoubleQuote,
  isSingleQuote,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Path, Step, Term } from './steps.js';

// A value is always a leaf's, so nothing but `..` can follow it, and `1.2.3` needs no quotes.
const BARE_NAME = /(?:`[^]|[^`.[\]~=/])*/y;
const BARE_VALUE = /(?:`[^]|[^`./]|\.(?!\.))*/y;
const CODE_ESCAPE = /\$\(\[char\]0x([\da-f]{1,4})\)|`u\{(10[\da-f]{4}|0?[\da-f]{1,5})\}/iy;

class PathParser {
  readonly #text: string;
  #at = 0;
  /** Where the text of each step ends. */
  readonly ends: number[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  steps(): Step[] {
    const steps: Step[] = [];
    // A name needs no dot of its own at the start, or after the dots of `..`.
    let afterDot = true;
    while (this.#at < this.#text.length) {
      const start = this.#at;
      const dots = this.#take(/\.+/y)?.[0].length ?? 0;
      for (let level = 1; level < dots; level++) {
        steps.push({ kind: 'parent' });
        this.ends.push(start + level);
      }
      if (this.#at < this.#text.length) {
        steps.push(this.#step(afterDot || dots > 0));
        this.ends.push(this.#at);
      } else if (dots === 1 && steps.length > 0) throw this.#fault('a name must follow the dot');
      else if (dots > 1) this.ends.splice(-1, 1, this.#at);
      afterDot = false;
    }
    return steps;
  }

  #fault(what: string): PSDataError {
    const reason = `The path "${excerpt(this.#text, 200)}" is not valid at character ${this.#at + 1}: ${what}.`;
    return new PSDataError('INVALID_PATH', reason);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #step(afterDot: boolean): Step {
    if (this.#take(/\[\s*/y)) return this.#brackets();
    if (this.#take(/~/y)) return { kind: 'descendant', terms: this.#terms(BARE_NAME, 'name') };
    if (this.#take(/=/y)) return { kind: 'filter', terms: this.#terms(BARE_VALUE, 'value') };
    if (afterDot) return { kind: 'member', terms: this.#terms(BARE_NAME, 'name') };
    throw this.#fault('a dot is missing, or the name needs quotes around all of it');
  }

  #brackets(): Step {
    const step = this.#index();
    if (step && this.#take(/\s*\]\s*/y)) return step;
    throw this.#fault("brackets hold an index, * or a quoted key, as in [0], [-1], [*] or ['a']");
  }

  #index(): Step | undefined {
    if (this.#take(/\*/y)) return { kind: 'children' };
    const [, hash, digits] = this.#take(/(#?)(-?\d+)/y) ?? [];
    if (hash) return { kind: 'position', index: Number(digits) };
    const name = digits ? Number(digits) : this.#quoted();
    return name === undefined ? undefined : { kind: 'child', name };
  }

  #terms(bare: RegExp, what: string): Term[] {
    const terms: Term[] = [];
    do {
      this.#take(/\s+/y);
      const text = this.#quoted();
      terms.push(
        text === undefined ? this.#bare(bare, what) : { text, quoted: true, pattern: undefined },
      );
      this.#take(/\s+/y);
    } while (this.#take(/\//y));
    return terms;
  }

  #bare(bare: RegExp, what: string): Term {
    const units: string[] = this.#take(bare)?.[0].match(/`?[^]/g) ?? [];
    while (units.at(-1)?.trim() === '') units.pop();
    if (units.length === 0) throw this.#fault(`a ${what} is missing (an empty one is written '')`);
    const isWild = units.some((unit) => unit === '*' || unit === '?');
    return {
      text: units.map((unit) => unit.at(-1)).join(''),
      quoted: units.some((unit) => unit.length > 1),
      pattern: isWild ? units.map((unit) => (unit === '[' ? '`[' : unit)).join('') : undefined,
    };
  }

  /** A string as PowerShell reads it, except that nothing expands. */
  #quoted(): string | undefined {
    const text = this.#text;
    const opening = this.#at;
    const isQuote = [isSingleQuote, isDoubleQuote].find((test) => test(text.charCodeAt(opening)));
    if (!isQuote) return undefined;
    let result = '';
    for (this.#at++; this.#at < text.length;) {
      const escaped = isQuote === isDoubleQuote ? this.#escape() : undefined;
      if (escaped === undefined && isQuote(text.charCodeAt(this.#at))) {
        if (!isQuote(text.charCodeAt(++this.#at))) return result;
      }
      result += escaped ?? text.charAt(this.#at++);
    }
    this.#at = opening;
    throw this.#fault('this quote is never closed');
  }

  #escape(): string | undefined {
    const code = this.#take(CODE_ESCAPE);
    if (code) return String.fromCodePoint(parseInt(code[1] ?? code[2] ?? '', 16));
    const letter = this.#take(/`([^])/y)?.[1];
    if (letter === 'e') return '\x1b';
    return letter && (ESCAPED_CHARACTERS[ESCAPE_LETTERS.indexOf(letter)] ?? letter);
  }
}

function isName(name: unknown): name is string | number {
  return typeof name === 'string' || Number.isFinite(name);
}

/** The text of each step of a path, with the dot before it. */
export function stepTexts(path: string): string[] {
  const parser = new PathParser(path);
  parser.steps();
  return parser.ends.map((end, index) => path.slice(parser.ends[index - 1] ?? 0, end));
}

export function parsePath(path: Path): Step[] {
  if (typeof path === 'string') return new PathParser(path).steps();
  const names: unknown[] = Array.isArray(path) ? Array.from(path) : [undefined];
  if (names.every(isName)) return names.map((name) => ({ kind: 'child', name }));
  throw new PSDataError('INVALID_PATH', 'A path is a string, or an array of keys and indexes.');
}
