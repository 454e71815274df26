// Text in which backticks escape and `$` expands: double quotes, their here-string, and bare words.
import { endsWord, isDoubleQuote, isSingleQuote, STRING } from '@psdata/rules/internal';
import { TextBuilder } from '@psdata/text/internal';
import type { Range } from '@psdata/text';
import { AT, BACKTICK, CLOSE_PAREN, DOLLAR, OPEN_PAREN } from '../scanner/codes.js';
import { scanEscape } from '../scanner/escapes.js';
import type { Scanner } from '../scanner/scanner.js';
import { parseStatementGroup } from './statements.js';
import type { Expandable, Literal, Subexpression } from '../tree/nodes.js';
import { literal } from '../tree/literal.js';
import { scanVariable } from '../scanner/variables.js';
import {
  footerEnd,
  scanHereStringHeader,
  scanSingleQuoted,
  unclosedString,
} from '../scanner/verbatim.js';

class StringParts extends TextBuilder {
  readonly #parts: Expandable['parts'][number][] = [];

  expand(part: Exclude<Expandable['parts'][number], string>): void {
    this.#parts.push(this.take(), part);
  }

  finish(start: number, end: number): Literal | Expandable {
    if (this.#parts.length === 0) return literal(STRING, this.take(), start, end);
    return {
      kind: 'expandable',
      start,
      end,
      parts: [...this.#parts, this.take()].filter((part) => part !== ''),
    };
  }
}

/** Each level of strings inside strings is checked anew, so there cannot be many. */
const MAX_EMBEDDING = 16;

/** PowerShell finds the end of `$( )` in a string by counting parentheses, even quoted ones. */
function checkEmbedded(scanner: Scanner, { start, end }: Range, inHereString: boolean): void {
  const { text } = scanner;
  let depth = 0;
  for (let at = start + 1; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_PAREN) depth++;
    if (code === CLOSE_PAREN) depth--;
    if ((depth === 0) !== (at === end - 1)) {
      throw scanner.error(
        'INVALID_STRING',
        "The parentheses in a string's $( ) must be balanced, even quoted ones.",
        start,
      );
    }
    if (
      !inHereString &&
      (code === BACKTICK || isDoubleQuote(code)) &&
      isDoubleQuote(text.charCodeAt(at + 1))
    ) {
      throw scanner.error(
        'INVALID_STRING',
        'PowerShell drops one of these two characters inside "$( )". Use single quotes here.',
        at,
      );
    }
  }
}

function parseEmbedded(scanner: Scanner, inHereString: boolean): Subexpression {
  if (++scanner.embedding > MAX_EMBEDDING) {
    throw scanner.error('MAX_DEPTH', `Strings are nested more than ${MAX_EMBEDDING} deep here.`);
  }
  const group = parseStatementGroup(scanner, 'subexpression');
  scanner.embedding--;
  checkEmbedded(scanner, group, inHereString);
  return group;
}

/** Reads the escape or expansion at a backtick or a `$`. */
function scanActive(scanner: Scanner, parts: StringParts, inHereString = false): void {
  if (scanner.peek() === BACKTICK) {
    parts.add(scanEscape(scanner));
    return;
  }
  const part =
    scanner.peek(1) === OPEN_PAREN ? parseEmbedded(scanner, inHereString) : scanVariable(scanner);
  if (part) parts.expand(part);
  else parts.add(scanner.text.charAt(scanner.at++));
}

function scanQuotedInto(scanner: Scanner, parts: StringParts): void {
  const { text, at: start } = scanner;
  const here = text.charCodeAt(start) === AT;
  let from = here ? scanHereStringHeader(scanner) : ++scanner.at;
  for (let at = scanner.at; at < text.length;) {
    const code = text.charCodeAt(at);
    const active = code === BACKTICK || code === DOLLAR;
    const end = here ? footerEnd(text, at, true) : isDoubleQuote(code) ? at + 1 : 0;
    if (!active && !end) {
      at++;
      continue;
    }
    parts.add(text.slice(from, at));
    scanner.at = end || at;
    if (active) scanActive(scanner, parts, here);
    else if (here || !isDoubleQuote(scanner.peek())) return;
    else parts.add(text.charAt(scanner.at++));
    from = at = scanner.at;
  }
  throw unclosedString(scanner, start);
}

/** Reads `"..."` or `@" ... "@`. */
export function parseDoubleQuoted(scanner: Scanner): Literal | Expandable {
  const start = scanner.at;
  const parts = new StringParts();
  scanQuotedInto(scanner, parts);
  return parts.finish(start, scanner.at);
}

/** Reads a command's name or bare argument, in which quotes stay active. */
export function parseWord(scanner: Scanner): Literal | Expandable {
  const start = scanner.at;
  const parts = new StringParts();
  for (let code = scanner.peek(); code > 0 && !endsWord(code); code = scanner.peek()) {
    if (code === BACKTICK || code === DOLLAR) scanActive(scanner, parts);
    else if (isDoubleQuote(code)) scanQuotedInto(scanner, parts);
    else
      parts.add(
        isSingleQuote(code) ? scanSingleQuoted(scanner) : scanner.text.charAt(scanner.at++),
      );
  }
  scanner.emit('word', start);
  return parts.finish(start, scanner.at);
}
