// Tells from the layout of lines where brackets were meant to end.
import { isNewline } from '@psdata/rules/internal';
import type { Range } from '@psdata/text';
import { looksLikeEntry } from '../parser/tables.js';
import { END } from '../scanner/codes.js';
import type { Scanner } from '../scanner/scanner.js';
import { closerOf, closesOpen, isTable, unpairedClosers } from './brackets.js';

/** The spaces and tabs before `offset`, if nothing else stands before it on its line. */
function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || isNewline(text.charCodeAt(start - 1))
    ? text.slice(start, offset)
    : undefined;
}

/** Tabs and spaces cannot be compared, so it must be the other with more. */
function isDeeper(indent: string, than: string): boolean {
  return indent !== than && indent.startsWith(than);
}

export class Indentation {
  readonly #scanner: Scanner;
  readonly #indents = new Map<number, string>();
  /** By open bracket: the indentation of its first member. */
  readonly #memberIndents = new Map<number | undefined, string | undefined>();

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  /** Whether the line that starts here lies outside the innermost brackets, which hold `first`. */
  isOutside(closer: number, first: Range | undefined): boolean {
    const scanner = this.#scanner;
    const { text, opened } = scanner;
    const [bracket, outer] = [opened.at(-1), opened.at(-2)];
    const indent = indentBefore(text, scanner.at);
    if (indent === undefined || bracket === undefined || outer === undefined) return false;
    const own = this.#indentOfLine(bracket);
    if (scanner.peek() === closer)
      return (
        this.endsFurtherLeft({ start: bracket, end: scanner.at + 1 }) &&
        closesOpen(scanner, opened.length - 1)
      );
    if (!isTable(text, bracket) && looksLikeEntry(scanner)) return true;
    // Some files indent nothing, so a line that is not indented must differ from the others.
    const isTelling =
      isDeeper(indent, this.#indentOfLine(outer)) ||
      (first !== undefined && indentBefore(text, first.start) !== indent);
    return own.startsWith(indent) && isTelling;
  }

  /** Whether the closer of a range starts a line, to the left of the line that the range starts on. */
  endsFurtherLeft({ start, end }: Range): boolean {
    const indent = indentBefore(this.#scanner.text, end - 1);
    return indent !== undefined && isDeeper(this.#indentOfLine(start), indent);
  }

  /** Whether the closer here is one too many, because more lines like that of `first` follow it. */
  isStray(first: Range | undefined): boolean {
    const scanner = this.#scanner;
    const { text, opened, at } = scanner;
    const indent = first && indentBefore(text, first.start);
    if (indent === undefined) return false;
    const isIndented = isDeeper(indent, this.#indentOfLine(opened.at(-1) ?? 0));
    scanner.at++;
    const goesOn = this.#goesOn(indent, isIndented);
    scanner.at = at;
    return goesOn;
  }

  /** What a closer of the wrong kind stands for, if the lines show it. */
  roleOfWrongCloser(closer: number, first: Range | undefined): 'stray' | 'mistyped' | undefined {
    const scanner = this.#scanner;
    const { text, opened, at } = scanner;
    const isOnLine = (start = 0): boolean =>
      at - start < 1000 && !/[\r\n]/.test(text.slice(start, at));
    const [written, own] = [text.charAt(at), String.fromCharCode(closer)];
    const later = unpairedClosers(scanner.match(/[^\r\n#]{1,1000}/y).slice(1));
    const outer = opened.findLast((start) => closerOf(text, start) === written);
    const isNeeded = isOnLine(outer) ? !later.includes(written) : scanner.match(/.\s*$/y) !== '';
    if (outer !== undefined && isNeeded) return undefined;
    if (later.includes(own)) return 'stray';
    const indent = indentBefore(text, at);
    if (indent !== undefined)
      return indent === this.#indentOfLine(opened.at(-1) ?? 0) ? 'mistyped' : undefined;
    const ownFollows = scanner.match(/.[^\r\n]{0,1000}\s+\S/y).endsWith(own);
    return !isOnLine(opened.at(-1)) && (ownFollows || this.isStray(first)) ? 'stray' : 'mistyped';
  }

  noteFirst(bracket: number, first: Range | undefined): void {
    const { text, at } = this.#scanner;
    if (!first) this.#memberIndents.set(bracket, indentBefore(text, at));
  }

  /** At a line end: the length of the deeper lines and their closer, if their opener was forgotten. */
  orphanedLength(): number {
    const scanner = this.#scanner;
    const indent = this.#memberIndents.get(scanner.opened.at(-1));
    if (indent === undefined || !isTable(scanner.text, scanner.opened.at(-1))) return 0;
    const deeperLine = `[\\r\\n]+(${indent}[ \\t]|#)[^\\r\\n]*(?=[\\r\\n])`;
    const lines = scanner.match(new RegExp(`(${deeperLine}){0,1000}[\\r\\n]+${indent}[)}]`, 'y'));
    const isOwnCloser =
      indent === this.#indentOfLine(scanner.opened.at(-1) ?? 0) && lines.endsWith('}');
    const rootGoesOn =
      scanner.opened.length === 1 &&
      /^[ \t]*[^\s#]/m.test(scanner.text.slice(scanner.at + lines.length));
    return isOwnCloser && !rootGoesOn ? 0 : lines.length;
  }

  #goesOn(indent: string, isIndented: boolean): boolean {
    const scanner = this.#scanner;
    const { text, opened } = scanner;
    scanner.at += scanner.match(/[^\r\n#]{0,1000}/y).length;
    if (scanner.skipLines() === END) return false;
    const next = indentBefore(text, scanner.at);
    // The closer that starts a line of its own is more likely the one that is meant.
    if (closesOpen(scanner))
      return opened.length === 1 && next === this.#indentOfLine(opened[0] ?? 0);
    return next === indent && (isIndented || (opened.length === 1 && looksLikeEntry(scanner)));
  }

  #indentOfLine(offset: number): string {
    const { text } = this.#scanner;
    let indent = this.#indents.get(offset);
    if (indent === undefined) {
      let start = offset;
      while (start > 0 && !isNewline(text.charCodeAt(start - 1))) start--;
      indent = /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
      this.#indents.set(offset, indent);
    }
    return indent;
  }
}
