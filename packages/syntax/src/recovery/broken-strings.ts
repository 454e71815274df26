// A quote too few or too many turns all later strings inside out, so it is kept to its own line.
import { isDoubleQuote } from '@psdata/rules/internal';
import type { Scanner } from '../scanner/scanner.js';
import { stringEnd } from '../script-blocks/spans.js';
import type { Token } from '../tree/tokens.js';
import { isTable } from './brackets.js';

/** What may follow a string that ends where it should. The `@` is that of a here-string that lost its first. */
const AFTER_STRING = String.raw`(?=((?<=[\r\n].)@)?[ \t]*([;,)}=\r\n]|[ \t](#|[-+]\w*\s)|$))`;
const AT_STRING_END = new RegExp(AFTER_STRING, 'y');

function endsWell(text: string, end: number): boolean {
  AT_STRING_END.lastIndex = end;
  return AT_STRING_END.test(text);
}

/** Whether a string, or a word with quotes in it, has likely ended at the quote of a later line. */
export function runsOn(text: string, { kind, start, end }: Token): boolean {
  if ((kind !== 'string' && kind !== 'word') || text[start] === '@') return false;
  const [, ...laterLines] = text.slice(start, end).split(/[\r\n]/);
  const lastLine = laterLines.at(-1);
  if (lastLine === undefined) return false;
  if (kind === 'word') return /['"\u2018-\u201e]/.test(text.slice(start, end));
  return !endsWell(text, end) || /^[ \t]*[\w.-]+[ \t]*=[ \t@(]*.$/.test(lastLine);
}

/** Whether text follows a string with nothing between, as it does after a quote that is not doubled. */
export function isGlued(text: string, { kind, start, end }: Token): boolean {
  return kind === 'string' && text[start] !== '@' && /[^\s;,)}=:.[\]]/.test(text.charAt(end));
}

/** Lines of prose, up to one that ends with a quote. A line that looks like code ends the search. */
function proseLength(scanner: Scanner, quote: string): number {
  const line = String.raw`[\r\n]{1,20}(?![\r\n]|[ \t]*(['"]?[\w.-]+['"]?[ \t]*=|[)}]|'@))[^\r\n]*?`;
  return scanner.match(
    new RegExp(String.raw`[^\r\n]*(${line}){1,1000}?${quote}(?=[ \t;]*[\r\n])`, 'y'),
  ).length;
}

/** The length of the string here, up to the first quote that is likely to end it. Else zero. */
export function likelyStringLength(scanner: Scanner): number {
  const { text, at: start } = scanner;
  const isHere = text[start] === '@';
  const quote = isDoubleQuote(scanner.peek(isHere ? 1 : 0))
    ? '["\u201c-\u201e]'
    : "['\u2018-\u201b]";
  const lengthOf = (source: string): number =>
    scanner.match(new RegExp(source + AFTER_STRING, 'y')).length;
  if (isHere) return lengthOf(`@.[^]*?${quote}@`);
  const end = stringEnd(text, start);
  if (end <= text.length && endsWell(text, end) && !runsOn(text, { kind: 'string', start, end }))
    return end - start;
  // In a list, the next line is the next item.
  const mayBeProse = isTable(text, scanner.opened.at(-1));
  return lengthOf(`.[^\\r\\n]*?${quote}`) || (mayBeProse ? proseLength(scanner, quote) : 0);
}
