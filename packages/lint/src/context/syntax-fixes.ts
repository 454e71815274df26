// The syntax errors that leave no doubt about what was meant.
import type { SyntaxDiagnostic } from '@psdata/syntax';
import { indexAt, type TokenizedText } from '@psdata/syntax/internal';
import { quote } from '../fixes.js';
import type { Fix } from '../rule.js';

/** How far along its line a fix looks. */
const REACH = 200;

/** A key with one of these may have lost a quote, or be the remains of something else. */
const DOUBTFUL_KEY = /['"\u2018-\u201e`$,([\]]|:\s/;

function replaceComma(start: number, text: string): Fix {
  const title = text ? 'Change the comma to a semicolon' : 'Remove the comma';
  return { title, edit: { start, end: start + 1, text }, isSafe: true };
}

export function syntaxFixOf(
  { text, tokens }: TokenizedText,
  { code, start }: SyntaxDiagnostic,
): Fix | undefined {
  const token = tokens.at(indexAt(tokens, start));
  const after = text.slice(start, start + REACH);
  if (code === 'INVALID_KEY' && token?.kind === 'name')
    return quote(text, token, !DOUBTFUL_KEY.test(text.slice(token.start, token.end)));
  if (code === 'TRAILING_COMMA') return replaceComma(start, '');
  if (code === 'COMMA_BETWEEN_ENTRIES') {
    // Without the comma, a `#` or a backtick right after it would join the word before.
    return replaceComma(start, /^,([ \t]*[\r\n]|[ \t]+#)/.test(after) ? '' : ';');
  }
  // The parser stops at the second dot of a version such as 1.2.3.
  const [head] =
    /(?<=[=(,\n][ \t]*)\d+\.\d+$/.exec(text.slice(Math.max(0, start - REACH), start)) ?? [];
  const [tail] = /^(\.\d+)+(?=[ \t]*[;,)}\r\n]|[ \t]+#)/.exec(after) ?? [];
  return head && tail
    ? quote(text, { start: start - head.length, end: start + tail.length })
    : undefined;
}
