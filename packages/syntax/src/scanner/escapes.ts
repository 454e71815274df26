import { ESCAPE_LETTERS, ESCAPED_CHARACTERS } from '@psdata/rules/internal';
import type { Scanner } from './scanner.js';

/** Reads a backtick and what it escapes. */
export function scanEscape(scanner: Scanner): string {
  const start = scanner.at;
  const letter = scanner.text.charAt(start + 1);
  scanner.at += 1 + letter.length;
  // The tokenizer takes a NUL for the end of the text, and so leaves the backtick.
  if (letter === '\0') return '`\0';
  if (scanner.version === '7' && letter === 'e') return '\x1b';
  if (scanner.version === '7' && letter === 'u') {
    const braced = scanner.match(/\{[\da-f]{1,6}\}/iy);
    const code = parseInt(braced.slice(1), 16);
    scanner.at += braced.length;
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    const reason =
      '`u needs a code point up to 10FFFF, as in `u{2603}. For a plain backtick, write two.';
    throw scanner.error('INVALID_STRING', reason, start);
  }
  return (letter && ESCAPED_CHARACTERS[ESCAPE_LETTERS.indexOf(letter)]) ?? letter;
}
