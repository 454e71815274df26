// PowerShell splits expressions and command arguments into tokens by different rules, and only its
// parser knows which apply. This is the part of that knowledge that is certain without parsing.
import { matchEnd } from './spans.js';

/** `start` and `key` come before the first token of a statement or an entry. `unknown` is always safe. */
export type Mode = 'start' | 'key' | 'expression' | 'command' | 'unknown';

/** The inside of one pair of braces or parentheses. */
export interface Bracket {
  /** The offset of its opening bracket. */
  readonly open: number;
  /** The mode after a line end or a semicolon. */
  readonly initial: Mode;
  mode: Mode;
  /** The last piece that was not white space or a comment. */
  last: string;
  /** Open square brackets. They may hold a line end, and they may be just part of a word. */
  squares: number;
  /** A keyword whose body is still to come. Until then a line end starts no statement. */
  header: string;
}

const EXPRESSION = /(-not *|[!,-])?([(['"]|\$[\w{(?]|@[({'"])|\d+(\.\d+)?([\s#%*+/,)-]|\.\.)/iy;
const COMMAND =
  /\.\.?[\\/]|\. |(?!(break|continue|class|enum|static|hidden)\s)[a-z][\w.]*(-[a-z]|[ \t]+[a-z$'"/\\.-])/iy;
const BEFORE_PIPELINE = /(return|throw|exit|in)[ \t]/iy;
const ONLY_PIPELINE = /^(\||&&|return|throw|exit)$/i;
const HEADER = /(switch|function|filter|workflow|configuration|data)(?![\w=.-])/iy;

export function openFrame(open: number, initial: Mode): Bracket {
  return { open, initial, mode: initial, last: '', squares: 0, header: '' };
}

/** Settles the mode in which `piece`, at `at`, is read. */
export function enterPiece(frame: Bracket, piece: string, text: string, at: number): void {
  const { mode } = frame;
  const isKeywordPlace = /^[a-z]/i.test(piece) && !/[$.:[,-]/.test(text.charAt(at - 1));
  if (piece === '&') frame.mode = mode === 'start' ? 'command' : 'unknown';
  else if (mode === 'start') {
    // After a dot, a name on the next line is still a member's.
    const isCommand = matchEnd(COMMAND, text, at) && !/^[.:]$/.test(frame.last);
    frame.mode = matchEnd(EXPRESSION, text, at) ? 'expression' : isCommand ? 'command' : 'unknown';
  } else if (mode === 'key') frame.mode = 'expression';
  else if (mode === 'expression' && isKeywordPlace) frame.mode = 'unknown';

  if (!isKeywordPlace || mode === 'command') return;
  if (matchEnd(HEADER, text, at) && !(mode === 'key' && matchEnd(/\w+ *=/y, text, at))) {
    if (frame.header !== 'switch') frame.header = piece.toLowerCase();
    frame.mode = 'unknown';
  } else if (matchEnd(BEFORE_PIPELINE, text, at)) {
    // Where only a pipeline can stand, a keyword is the name of a command.
    const inParentheses = text[frame.open] === '(';
    const isKeyword = /^in$/i.test(piece)
      ? mode === 'expression' && inParentheses
      : mode === 'start' && !inParentheses && !ONLY_PIPELINE.test(frame.last);
    restart(frame, isKeyword ? 'start' : 'unknown');
  }
}

function restart(frame: Bracket, mode: Mode): void {
  frame.mode = frame.header || frame.squares ? 'unknown' : mode;
}

/** Settles the mode in which whatever follows `piece` is read. */
export function leavePiece(frame: Bracket, piece: string): void {
  const { mode, last } = frame;
  if (piece === '\n' || piece === '\r') {
    if (last !== ',' && mode !== 'start') restart(frame, frame.initial);
    return;
  }
  frame.last = piece;
  if (piece === ';') restart(frame, frame.initial);
  else if (piece === '|' || piece === '&&' || (piece === '=' && mode === 'expression'))
    restart(frame, 'start');
  else if (mode === 'expression' && /^.?>+$/.test(piece)) frame.mode = 'unknown';
}

/** The frame that a bracket opens inside `frame`. A keyword's header ends at its body if `isSure`. */
export function innerFrame(frame: Bracket, bracket: string, at: number, isSure: boolean): Bracket {
  if (bracket !== '{') return openFrame(at, bracket === '(' ? 'start' : 'key');
  const isSwitch = frame.header === 'switch';
  // A switch may take a block as its file, so only one after parentheses is surely its body.
  if (isSure && (!isSwitch || frame.last === ')')) frame.header = '';
  if (frame.mode === 'command') frame.mode = 'unknown';
  // The labels of a switch are read as arguments.
  return openFrame(at, isSwitch ? 'unknown' : 'start');
}
