// Explains why parsing cannot go on, in terms of the mistake that people are likely to have made.
import { quoteString } from '@psdata/rules';
import { isDoubleQuote, isNewline, isSingleQuote, leafText } from '@psdata/rules/internal';
import type { Hint, Position } from '@psdata/text';
import { excerpt, explain } from '@psdata/text/internal';
import { END } from '../scanner/codes.js';
import type { ParseError } from '../scanner/fault.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Literal } from '../tree/nodes.js';

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

export const READ_AS_VARIABLES: Hint = {
  kind: 'name-format',
  subject: 'variables',
  text: 'To read the variables as one map, use parseVariables, or the format variables.',
};

/** The innermost bracket that is still open. */
export function unclosedBracket(scanner: Scanner): ParseError {
  const start = scanner.opened.at(-1) ?? 0;
  const [opening = ''] = /^.?[({[]/.exec(scanner.text.slice(start, start + 2)) ?? [];
  const bracket = /^[@$]/.test(opening) ? opening : opening.charAt(0);
  const closer = CLOSERS[bracket.slice(-1)] ?? '';
  return scanner.error(
    'UNCLOSED',
    `This ${bracket} is never closed. Add ${closer} where it ends.`,
    start,
  );
}

function describeNext(scanner: Scanner): string {
  const code = scanner.peek();
  if (code === END) return 'the end of the text';
  if (isNewline(code)) return 'the end of the line';
  const word = scanner.match(/[^\s\p{C};,(){}]{1,30}|[;,(){}]/uy);
  return word
    ? `"${excerpt(word)}"`
    : `the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A quote left out, or one not doubled, shows up as a word glued to the end of a string. */
function brokenString(scanner: Scanner): ParseError | undefined {
  const { text, at, lastString } = scanner;
  if (lastString.end !== at || !/[^\s;,(){}]/.test(text.charAt(at))) return undefined;
  const first = text.charCodeAt(lastString.start);
  if (!isSingleQuote(first) && !isDoubleQuote(first)) return undefined;
  if (/[\r\n]/.test(text.slice(lastString.start, at))) {
    const reason = `This string seems to lack its closing quote: it runs on to line ${scanner.lines.positionAt(at).line}.`;
    return scanner.error('UNCLOSED', reason, lastString.start);
  }
  const quote = text.charAt(at - 1);
  const reason = `The quote ${quote} ends the string here. To keep it as text, write it twice: ${quote}${quote}`;
  return scanner.error('INVALID_STRING', reason, at - 1);
}

/** The error for whatever stands at the scanner's place instead of `wanted`. */
export function unexpected(scanner: Scanner, wanted: string): ParseError {
  const bracket = scanner.opened.at(-1);
  if (bracket !== undefined) {
    const closer = scanner.match(/[)}\]]/y);
    const opening = /[({[]/.exec(scanner.text.slice(bracket, bracket + 2))?.[0] ?? '';
    const mismatched = closer && opening && closer !== CLOSERS[opening];
    if (scanner.peek() === END || mismatched) return unclosedBracket(scanner);
  }
  if (scanner.match(/\/[/*]/y)) {
    return scanner.error(
      'UNEXPECTED_TOKEN',
      'A comment starts with #, or stands between <# and #>.',
    );
  }
  if (scanner.match(/[-+*/%]=|\+\+|--|&|\|\||[\d*]?>/y)) {
    const problem = `${describeNext(scanner)} is code, not data, and code is not run.`;
    const assigns = bracket === undefined && scanner.match(/[-+*/%]=/y);
    return scanner.error('NOT_DATA', assigns ? explain(problem, READ_AS_VARIABLES) : problem);
  }
  return (
    brokenString(scanner) ??
    scanner.error('UNEXPECTED_TOKEN', `Expected ${wanted}, but found ${describeNext(scanner)}.`)
  );
}

/** Moves past the bracket that closes the innermost open one, and returns the offset after it. */
export function close(scanner: Scanner, closer: number): number {
  if (scanner.skipLines() !== closer) throw unexpected(scanner, String.fromCharCode(closer));
  scanner.opened.pop();
  return scanner.take('close');
}

/** JSON starts in ways that PowerShell data does not. */
export function rejectJson(scanner: Scanner): void {
  if (!scanner.match(/\{\s*"[^"\r\n]*"\s*:|\[\s*([-\d"{[\]]|(true|false|null)\s*[,\]])/y)) return;
  const reason =
    'This looks like JSON, not PowerShell data. Read it as JSON, or write @{ key = value } and @(1, 2).';
  throw scanner.error('JSON_INPUT', reason);
}

export function bareWordReason(word: string): string {
  const shown = excerpt(word);
  const fix = /^(true|false|null)$/i.test(word)
    ? `Write $${shown.toLowerCase()}`
    : `For text, write ${quoteString(shown)}`;
  return `${shown} has no quotes, so PowerShell takes it for a command, and commands are not run. ${fix}.`;
}

export function repeatedKeyReason(
  key: Pick<Literal, 'type' | 'value'>,
  { line, column }: Position,
): string {
  const shown = typeof key.value === 'string' ? quoteString(key.value) : leafText(key);
  return `The key ${excerpt(shown)} is already at line ${line}, column ${column}. Keys ignore case; rename or remove one.`;
}

export function notATypeReason(name: string): string {
  return `[${excerpt(name)}] is not a type name. A list is written @(1, 2).`;
}
