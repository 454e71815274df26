// Gives an error its line, its column and a frame that shows them.
import { LineMap, type Position } from '../line-map.js';
import type { ErrorCode } from './codes.js';
import { PSDataError, type ErrorPlace } from './error.js';
import { printable, shorten } from './excerpt.js';
import { explanationOf, type Explanation } from './hints.js';
import { maskSecrets, OPENERS, SECRET_REACH } from './secrets.js';

/** How many characters a frame shows on each side of the fault. */
const FRAME_REACH = 40;

/** What stands before an offset and from it on, for some way, with its secrets masked. */
function maskedAround(text: string, offset: number): [before: string, after: string] {
  const reach = Math.min(offset, SECRET_REACH);
  const masked = maskSecrets(text.slice(offset - reach, offset + SECRET_REACH));
  return [masked.slice(0, reach), masked.slice(reach)];
}

export function frameOf(text: string, offset: number, { line, column }: Position): string {
  const reach = Math.min(column - 1, FRAME_REACH);
  const [left, right] = maskedAround(text, offset);
  const before = (reach < column - 1 ? '...' : '') + printable(left.slice(left.length - reach));
  const [rest = ''] = right.split(/[\r\n]/, 1);
  const gutter = ' '.repeat(String(line).length);
  return `${line} | ${before}${shorten(rest, FRAME_REACH)}\n${gutter} | ${' '.repeat(before.length)}^`;
}

export function placeOf(text: string, offset: number): ErrorPlace {
  const position = new LineMap(text).positionAt(offset);
  return { offset, ...position, frame: frameOf(text, offset, position) };
}

/** A reason may quote what is at fault, without the words around it that show it to be a secret. */
export function withoutSecretAt(
  text: string,
  offset: number,
  reason: string | Explanation,
): Explanation {
  const parts = explanationOf(reason);
  const maskedValue = new RegExp(`^(${OPENERS.source})['"]?\\*[*'"]*`);
  const [found = '', openers = ''] = maskedValue.exec(maskedAround(text, offset)[1]) ?? [];
  const words = text.slice(offset + openers.length, offset + found.length).match(/[\p{L}\d]+/gu);
  if (!words) return parts;
  const isSecret = (word: string, cut: string | undefined): boolean =>
    words.some((secret) => (cut || word.length >= 20 ? secret.startsWith(word) : secret === word));
  const mask = (sentence: string): string =>
    sentence.replace(/[\p{L}\d]+(?=(\.{3})?)/gu, (word, cut?: string) =>
      isSecret(word, cut) ? '***' : word,
    );
  const hints = parts.hints.map(({ kind, subject, text: advice }) => ({
    kind,
    ...(subject !== undefined && { subject: mask(subject) }),
    text: mask(advice),
  }));
  return { problem: mask(parts.problem), hints };
}

/** `reason` may be an error that has no place in this text yet. Its path and its cause are kept. */
export function errorAt(
  text: string,
  offset: number,
  code: ErrorCode,
  reason: string | Explanation,
): PSDataError {
  const { path, cause }: Partial<PSDataError> = reason instanceof PSDataError ? reason : {};
  // The message of a cause is not ours to mask, and may quote the text.
  const isNearSecret = !text.startsWith(maskedAround(text, offset).join(''), offset - SECRET_REACH);
  return new PSDataError(code, withoutSecretAt(text, offset, reason), {
    ...placeOf(text, offset),
    ...(path !== undefined && { path }),
    cause: isNearSecret ? undefined : cause,
  });
}
