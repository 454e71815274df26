import { hasUnprintable, isAscii } from '@psdata/rules/internal';
import { sizeError } from './bounded-text.js';
import type { WriterSettings } from './options.js';

const FOOTER = /(^|[\r\n])['\u2018-\u201b]@/;
const SLICE_LENGTH = 65_536;

/**
 * A here-string only takes text whose line ends are those of the layout. In a file with mixed
 * line ends, the next editor or checkout would change the string.
 */
function fitsHereString(text: string, newline: string): boolean {
  if (!text.includes(newline) || FOOTER.test(text)) return false;
  for (const [piece] of text.matchAll(/\r\n?|\n|[^\t\r\n]+/g)) {
    if (piece !== newline && hasUnprintable(piece)) return false;
  }
  return true;
}

/** Escapes can multiply a text, so a long one is quoted in slices and measured as it grows. */
function quoteLongString(text: string, settings: WriterSettings): string {
  const { ascii, maxSize, quote } = settings;
  // A line end ahead of each slice, cut off again, makes all of them take double quotes.
  const hasEscapes = hasUnprintable(text) || (ascii && !isAscii(text));
  const [mark, primer] = hasEscapes ? ['"', '\n'] : ["'", ''];
  const opening = quote(primer).length - 1;
  let literal = mark;
  for (let start = 0, end; start < text.length; start = end) {
    end = start + SLICE_LENGTH;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    literal += quote(primer + text.slice(start, end)).slice(opening, -1);
    if (literal.length > maxSize) throw sizeError(maxSize);
  }
  return literal + mark;
}

/** A string's literal. Given the layout's `newline`, it may take several lines. */
export function formatString(
  text: string,
  newline: string | undefined,
  settings: WriterSettings,
): string {
  if (newline && (!settings.ascii || isAscii(text)) && fitsHereString(text, newline))
    return `@'${newline}${text}${newline}'@`;
  return text.length > SLICE_LENGTH ? quoteLongString(text, settings) : settings.quote(text);
}
