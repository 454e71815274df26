// Pieces of a user's text, made fit for a message.
import { maskSecrets, SECRET_REACH } from './secrets.js';

/** Control characters from a file must not reach a terminal. */
export function printable(text: string): string {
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
