// Strings in which nothing expands, and the frame that both kinds of here-string share.
import { isDoubleQuote, isNewline, isSingleQuote, isWhitespace } from '@psdata/rules/internal';
import { TextBuilder } from '@psdata/text/internal';
import { AT, CR, LF } from './codes.js';
import type { ParseError } from './fault.js';
import type { Scanner } from './scanner.js';

export function unclosedString(scanner: Scanner, start: number): ParseError {
  if (scanner.text.charCodeAt(start) !== AT) {
    return scanner.error(
      'UNCLOSED',
      'This string is never closed. Add a quote where it ends.',
      start,
    );
  }
  const footer = `${scanner.text.charAt(start + 1)}@`;
  const reason = `This here-string is never closed. Its ${footer} must start a line, with no indentation.`;
  return scanner.error('UNCLOSED', reason, start);
}

function nextSingleQuote({ text, hasCurlyQuotes }: Scanner, from: number): number {
  if (!hasCurlyQuotes) return text.indexOf("'", from);
  for (let at = from; at < text.length; at++) if (isSingleQuote(text.charCodeAt(at))) return at;
  return -1;
}

/** Reads `'...'`. Of two quotes in a row, the second is text. */
export function scanSingleQuoted(scanner: Scanner): string {
  const { text, at: start } = scanner;
  let builder: TextBuilder | undefined;
  let from = start + 1;
  for (let at = nextSingleQuote(scanner, from); at >= 0; at = nextSingleQuote(scanner, from + 1)) {
    const piece = text.slice(from, at);
    scanner.at = from = at + 1;
    if (!isSingleQuote(scanner.peek())) return builder ? builder.add(piece).take() : piece;
    (builder ??= new TextBuilder()).add(piece);
  }
  throw unclosedString(scanner, start);
}

function newlineLength(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code === CR && text.charCodeAt(at + 1) === LF) return 2;
  return isNewline(code) ? 1 : 0;
}

/** Moves to the line end after `@'` or `@"`, and returns where the content starts. */
export function scanHereStringHeader(scanner: Scanner): number {
  scanner.at += 2;
  while (isWhitespace(scanner.peek())) scanner.at++;
  const length = newlineLength(scanner.text, scanner.at);
  if (length) return scanner.at + length;
  throw scanner.error('INVALID_STRING', 'The text of a here-string must start on the next line.');
}

/** If a line end at `at` is followed by the here-string's footer, the offset past it, else 0. */
export function footerEnd(text: string, at: number, expandable: boolean): number {
  const length = newlineLength(text, at);
  if (!length || text.charCodeAt(at + length + 1) !== AT) return 0;
  return (expandable ? isDoubleQuote : isSingleQuote)(text.charCodeAt(at + length))
    ? at + length + 2
    : 0;
}

/** Reads `@' ... '@`. */
export function scanVerbatimHereString(scanner: Scanner): string {
  const { text, at: start } = scanner;
  const from = scanHereStringHeader(scanner);
  for (let at = scanner.at; at < text.length; at++) {
    const end = footerEnd(text, at, false);
    if (!end) continue;
    scanner.at = end;
    return text.slice(from, at);
  }
  throw unclosedString(scanner, start);
}
