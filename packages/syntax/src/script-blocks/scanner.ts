import { isNewline } from '@psdata/rules/internal';
import { enterPiece, innerFrame, leavePiece, type Mode } from './modes.js';
import { blankEnd, plainEnd, specialEnd } from './pieces.js';
import { startScan, type Scan } from './state.js';
import { trackTypes, trackVerbatim, trackWord } from './tracking.js';

/** Why code cannot be scanned, as whole sentences, and where. */
export interface CodeFault {
  readonly fault: string;
  readonly at: number;
}

/** A string, a comment, a name or a sign. */
export interface CodePiece {
  readonly start: number;
  readonly end: number;
  readonly mode: Mode;
  /** Among arguments it would continue a word. */
  readonly glued: boolean;
  /** Where something starts that hides this piece if it is read in the other mode. */
  readonly ambiguity: number | undefined;
}

/** Each ambiguity costs a look ahead, so a limit keeps the scan linear. */
const MAX_AMBIGUITIES = 32;

/** Each open bracket takes memory. */
const MAX_NESTING = 250_000;

function unclear(at: number): CodeFault {
  const fault =
    'This reads differently in an expression and in a command. Quote it, or set it off with a space or a line end.';
  return { fault, at };
}

function unclosed(at: number): CodeFault {
  return { fault: 'What opens here is never closed.', at };
}

function settleAmbiguities(scan: Scan): CodeFault | undefined {
  const { text, at, frame } = scan;
  for (const ambiguity of scan.ambiguities) {
    if (ambiguity.end > at && at < text.length && scan.ambiguities.length <= MAX_AMBIGUITIES)
      continue;
    if (ambiguity.end !== at || ambiguity.frame !== frame) return unclear(ambiguity.at);
    scan.ambiguities = scan.ambiguities.filter((other) => other !== ambiguity);
    // The two readings meet here. Of all that they could disagree on, assume the worst.
    frame.mode = 'unknown';
    scan.word = 'parameter';
    if (frame.last !== ',') frame.last = '.';
  }
  return undefined;
}

/** Takes in a piece that is not blank. `isToken` if a new token starts right after it. */
function take(scan: Scan, piece: string, isToken: boolean): CodeFault | undefined {
  const { text, at, frame, outer } = scan;
  const isClear = [
    trackTypes(scan, piece),
    scan.guesses || trackVerbatim(scan, piece, isToken),
    trackWord(scan, piece, isToken),
  ].every(Boolean);
  if (!isClear && !scan.guesses) return unclear(at);
  if (/^(@?\{|\()$/.test(piece)) {
    if (outer.push(frame) > MAX_NESTING)
      return { fault: 'The brackets are nested too deeply.', at };
    scan.frame = innerFrame(frame, piece, at, !scan.ambiguities.length);
    return undefined;
  }
  if (piece === ')' || piece === '}') {
    const parent = outer.pop();
    if (!parent || (piece === ')') !== (text[frame.open] === '('))
      return { fault: `This "${piece}" has no opening bracket to match.`, at };
    scan.frame = parent;
  }
  leavePiece(scan.frame, piece);
  return undefined;
}

/** Reads the piece in hand, and moves past it even if it has a fault. */
export function scanPiece(
  scan: Scan,
  onPiece?: (piece: CodePiece, isBlank: boolean) => void,
): CodeFault | undefined {
  const { text, at, frame } = scan;
  const glued = scan.word !== 'none';
  const blank = blankEnd(scan);
  let end = blank || plainEnd(scan);
  let special = 0;
  if (!blank && !isNewline(text.charCodeAt(at))) {
    enterPiece(frame, text.slice(at, end), text, at);
    special = specialEnd(scan);
    end = special || end;
  }
  onPiece?.(
    { start: at, end, mode: frame.mode, glued, ambiguity: scan.ambiguities[0]?.at },
    blank > 0,
  );

  let fault: CodeFault | undefined;
  if (end > text.length) fault = unclosed(at);
  else if (blank) scan.word = 'none';
  // Among arguments, a word may go on after a variable.
  else fault = take(scan, text.slice(at, end), special > 0 && !glued && text[at] !== '$');
  scan.at = end;
  return fault;
}

/**
 * Scans from `start` to the end of the text or, for a block, to the brace that closes the one at
 * `start`. Where a piece reads differently in an expression and among arguments, and the mode is
 * not certain, both readings must arrive at the same place inside the same brackets.
 */
export function scanCode(
  text: string,
  start: number,
  isBlock: boolean,
  onPiece?: (piece: CodePiece) => void,
): { end: number } | CodeFault {
  const scan = startScan(text, start);
  for (;;) {
    const { at, frame } = scan;
    const unsettled = settleAmbiguities(scan);
    if (unsettled) return unsettled;
    if (at >= text.length) return scan.outer.length ? unclosed(frame.open) : { end: at };

    const fault = scanPiece(scan, onPiece);
    if (fault) return fault;
    if (isBlock && !scan.outer.length)
      return scan.ambiguities[0] ? unclear(scan.ambiguities[0].at) : { end: scan.at };
  }
}

/** The end of the script block that opens at `openBrace`, just past its closing brace. */
export function scanBlock(text: string, openBrace: number): { end: number } | CodeFault {
  return scanCode(text, openBrace, true);
}
