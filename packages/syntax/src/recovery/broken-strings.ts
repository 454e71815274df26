// A quote too few or too many turns all later strings inside out, so it is kept to its own line.
import { isDoubleQuote } from '@psdata/rules/internal';
import type { Scanner } from '../scanner/scanner.js';
import type { Token } from '../tree/tokens.js';

/** What may follow a string that ends where it should. */
const AFTER_STRING = String.raw`(?=[ \t]*([;,)}=\r\n]|[ \t](#|[-+]\w*\s)|$))`;
const AT_STRING_END = new RegExp(AFTER_STRING, 'y');

function endsWell(text: string, end: number): boolean {
  AT_STRING_END.lastIndex = end;
  return AT_STRING_END.test(text);
}

/** Whether a token of a member with a fault is likely to end at the wrong quote. */
export function isMisquoted(text: string, { kind, start, end }: Token): boolean {
  if ((kind !== 'string' && kind !== 'word') || text[start] === '@') return false;
  const runsOn = /[\r\n]/.test(text.slice(start, end));
  if (kind === 'word') return runsOn;
  return runsOn ? !endsWell(text, end) : /[^\s;,)}=:.[\]]/.test(text.charAt(end));
}

/** The length of the string here, up to the first quote that is likely to end it. Else zero. */
export function likelyStringLength(scanner: Scanner): number {
  const isHere = scanner.text[scanner.at] === '@';
  const quote = isDoubleQuote(scanner.peek(isHere ? 1 : 0))
    ? '["\u201c-\u201e]'
    : "['\u2018-\u201b]";
  const source = isHere ? `@.[^]*?${quote}@` : `.[^\\r\\n]*?${quote}`;
  return scanner.match(new RegExp(source + AFTER_STRING, 'y')).length;
}
