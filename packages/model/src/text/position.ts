import type { ErrorCode } from '../error-codes.js';
import { PSDataError, type ErrorPlace } from '../error.js';
import { maskSecrets, OPENERS } from './secrets.js';

const FRAME_REACH = 40;
/** How far from a quoted piece the words may stand that show it to be a secret. */
const SECRET_REACH = 300;
const CHECKPOINT_GAP = 1024;

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Gives the positions of many offsets without reading the text anew. LF, CR and CRLF end a line. */
export function locator(text: string): (offset: number) => Position {
  const checkpoints: [line: number, lineStart: number][] = [[1, text.startsWith('\ufeff') ? 1 : 0]];
  return (offset) => {
    const nearest = Math.min(Math.floor(offset / CHECKPOINT_GAP), checkpoints.length - 1);
    let [line, lineStart] = checkpoints[nearest] as [number, number];
    for (let index = nearest * CHECKPOINT_GAP; index < offset;) {
      const code = text.charCodeAt(index++);
      if (code === 0x0a || (code === 0x0d && text.charCodeAt(index) !== 0x0a)) {
        line++;
        lineStart = index;
      }
      if (index === checkpoints.length * CHECKPOINT_GAP) checkpoints.push([line, lineStart]);
    }
    return { line, column: Math.max(1, offset - lineStart + 1) };
  };
}

export function positionOf(text: string, offset: number): Position {
  return locator(text)(offset);
}

/** Control characters from a file must not reach a terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (found) =>
    found === '\t' ? ' ' : '\ufffd',
  );
}

/** A text cut to a length, and fit for a terminal. */
export function shorten(text: string, length: number): string {
  return (
    printable(text.slice(0, length).replace(/[\r\n]+/g, ' ')) + (text.length > length ? '...' : '')
  );
}

/** A piece of the user's text, short and safe enough for a message. */
export function excerpt(text: string, length = 60): string {
  return shorten(maskSecrets(text.slice(0, length + SECRET_REACH)), length);
}

/** What stands before an offset and from it on, for some way, with its secrets masked. */
function maskedAround(text: string, offset: number): [before: string, after: string] {
  const reach = Math.min(offset, SECRET_REACH);
  const masked = maskSecrets(text.slice(offset - reach, offset + SECRET_REACH));
  return [masked.slice(0, reach), masked.slice(reach)];
}

export function placeOf(text: string, offset: number, locate = locator(text)): ErrorPlace {
  const { line, column } = locate(offset);
  const reach = Math.min(column - 1, FRAME_REACH);
  const [left, right] = maskedAround(text, offset);
  const before = (reach < column - 1 ? '...' : '') + printable(left.slice(left.length - reach));
  const [rest = ''] = right.split(/[\r\n]/, 1);
  const gutter = ' '.repeat(String(line).length);
  const frame = `${line} | ${before}${shorten(rest, FRAME_REACH)}\n${gutter} | ${' '.repeat(before.length)}^`;
  return { offset, line, column, frame };
}

/** A reason may quote what is at fault, without the words around it that show it to be a secret. */
export function withoutSecretAt(text: string, offset: number, reason: string): string {
  const maskedValue = new RegExp(`^(${OPENERS.source})['"]?\\*[*'"]*`);
  const [found = '', openers = ''] = maskedValue.exec(maskedAround(text, offset)[1]) ?? [];
  const words = text.slice(offset + openers.length, offset + found.length).match(/[\p{L}\d]+/gu);
  if (!words) return reason;
  const isSecret = (word: string, cut: string | undefined): boolean =>
    words.some((secret) => (cut || word.length >= 20 ? secret.startsWith(word) : secret === word));
  return reason.replace(/[\p{L}\d]+(?=(\.{3})?)/gu, (word, cut?: string) =>
    isSecret(word, cut) ? '***' : word,
  );
}

export function errorAt(
  text: string,
  offset: number,
  code: ErrorCode,
  reason: string,
  locate = locator(text),
): PSDataError {
  return new PSDataError(
    code,
    withoutSecretAt(text, offset, reason),
    placeOf(text, offset, locate),
  );
}
