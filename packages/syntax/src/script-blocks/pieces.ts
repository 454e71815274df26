// Cuts code into pieces: blanks, spans that hide brackets, names and single signs.
import { isNewline, isWhitespace } from '@psdata/rules/internal';
import {
  bracedVariableEnd,
  commentEnd,
  embeddedCodeEnd,
  hereStringEnd,
  isQuote,
  matchEnd,
  stringEnd,
  verbatimEnd,
} from './spans.js';
import { noteAmbiguity, inBareWord, startsToken, type Scan } from './state.js';

const PLAIN = /\$[$?^]|\$?\w+|#+|&&|`u\{[\da-fA-F]+\}|`?[^]/y;
/** A parameter with its colon, or a redirection: a new token follows without a space. */
const PREFIX = /-[a-z]\w*(-\w+){0,9}:|[1-6*]?>>?/iy;

/** The end of a comment or a here-string, which only opens at the start of a token. */
function fromTokenStart(scan: Scan, findEnd: typeof commentEnd): number {
  if (inBareWord(scan) || (scan.guesses && !startsToken(scan))) return 0;
  const end = findEnd(scan.text, scan.at);
  return startsToken(scan) ? end : noteAmbiguity(scan, end);
}

/** The end of a span that a word may hold. */
function inWord(scan: Scan, end: number): number {
  return scan.guesses ? end : noteAmbiguity(scan, end);
}

/** The end of the white space, line continuation or comment in hand, else zero. */
export function blankEnd(scan: Scan): number {
  const { text, at, typeDepth } = scan;
  const next = text.charCodeAt(at + 1);
  if (isWhitespace(text.charCodeAt(at))) return at + 1;
  if (
    text[at] === '`' &&
    startsToken(scan) &&
    !typeDepth &&
    (isNewline(next) || isWhitespace(next))
  )
    return at + (text.startsWith('\r\n', at + 1) ? 3 : 2);
  if (text[at] !== '#' && !text.startsWith('<#', at)) return 0;
  const mayBeTypeName = scan.inAssembly || (typeDepth && scan.word !== 'none');
  return mayBeTypeName ? 0 : fromTokenStart(scan, commentEnd);
}

/** The end of the name, escape or sign in hand. */
export function plainEnd({ text, at }: Scan): number {
  return matchEnd(PLAIN, text, at);
}

/** The end of the string or other special piece in hand, else zero. The mode must be settled. */
export function specialEnd(scan: Scan): number {
  const { text, at, word, frame } = scan;
  const pair = text.slice(at, at + 2);
  if (isQuote(text.charCodeAt(at))) return stringEnd(text, at);
  if (pair === '@{') return startsToken(scan) ? at + 2 : 0;
  if (pair[0] === '@') return fromTokenStart(scan, hereStringEnd);
  if (pair === '$(' && !startsToken(scan)) return inWord(scan, embeddedCodeEnd(text, at));
  if (pair === '${') {
    const end = bracedVariableEnd(text, at);
    return word === 'parameter' && !startsToken(scan) ? inWord(scan, end) : end;
  }
  if (word !== 'none') return 0;
  // As a parameter's value, an item or a file to write to, `--%` may be just a word.
  const isVerbatim =
    frame.mode === 'command' && matchEnd(/--%[ \t]/y, text, at) && !/[,:>]$/.test(frame.last);
  return isVerbatim ? verbatimEnd(text, at) : matchEnd(PREFIX, text, at);
}
