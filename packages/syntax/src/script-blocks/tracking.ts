// What a piece changes for the pieces after it. Each function is false if that cannot be told.
import { isDash, isWhitespace } from '@psdata/rules/internal';
import { matchEnd, verbatimEnd } from './spans.js';
import { noteAmbiguity, inBareWord, type Scan } from './state.js';

const TYPE_START = /\[\s*[a-z_#<`\x80-\uffff]/iy;
const ACTIVE = /^([@$(){}'"#\u2018-\u201e]|`\D)/;
const STATEMENT_END = /[ \t]*([\r\n;)}|]|$)/y;

/** In the name of a type or an assembly, quotes, braces and the like would mean nothing. */
export function trackTypes(scan: Scan, piece: string): boolean {
  const { text, at, frame } = scan;
  if (piece === '[') {
    if (frame.mode === 'command') {
      if (inBareWord(scan) || isWhitespace(text.charCodeAt(at - 1))) return true;
      // An index is an expression, even among arguments.
      frame.mode = 'unknown';
    }
    frame.squares++;
    if (scan.typeDepth || matchEnd(TYPE_START, text, at)) scan.typeDepth++;
  } else if (piece === ']') {
    if (frame.squares) frame.squares--;
    if (scan.typeDepth && !--scan.typeDepth) scan.inAssembly = false;
  } else if (scan.typeDepth && ACTIVE.test(piece)) {
    scan.typeDepth = 0;
    return !scan.inAssembly && !/^[#`]/.test(piece);
  } else if (scan.typeDepth && piece === ',') scan.inAssembly = true;
  return true;
}

/** The parser looks for `--%` in an argument's value, so quotes and escapes do not disarm it. */
export function trackVerbatim(scan: Scan, piece: string, isToken: boolean): boolean {
  const added = piece
    .replace(/`u\{0*2([d5])\}/gi, (_, digit) => (digit === '5' ? '%' : '-'))
    .replace(/[\s\x85`@'"\u2018-\u201e]/g, '');
  if (scan.word === 'none') scan.spelled = '';
  scan.spelled = /^[-%]*$/.test(added) ? (scan.spelled + added).slice(-3) : '';
  if (scan.spelled !== '--%' || !added || scan.frame.mode === 'expression') return true;
  const end = scan.at + piece.length;
  // After a quoted one, where the verbatim text starts depends on the tokens that follow.
  if (isToken) return matchEnd(STATEMENT_END, scan.text, end) > 0;
  noteAmbiguity(scan, verbatimEnd(scan.text, end));
  return true;
}

/** In a parameter's name a backtick escapes nothing, and NUL both ends a word and starts one. */
export function trackWord(scan: Scan, piece: string, isToken: boolean): boolean {
  const { word } = scan;
  if (piece === '\0' || (word === 'parameter' && /^`[^\w\s]/.test(piece))) return false;
  if (word === 'parameter' && /^`\s/.test(piece)) scan.frame.mode = 'unknown';
  if (isToken || /^([;,(){}|&\r\n]|@\{)/.test(piece)) scan.word = 'none';
  else if (word === 'none' && /^[a-z]/i.test(piece)) scan.word = 'bare';
  else if (inBareWord(scan) || word === 'parameter') return true;
  // `@$` is a splat, which leaves the brace of `${` plain just as a parameter does.
  else if (isDash(piece.charCodeAt(0)) || piece === '@') scan.word = 'parameter';
  else if (word !== 'bare') scan.word = 'other';
  return true;
}
