import { isBareKey } from './identifiers.js';

/** Each letter of `ESCAPE_LETTERS`, after a backtick, means the character at the same place here. */
export const ESCAPED_CHARACTERS = '\0\x07\b\f\n\r\t\v';

/** The escapes of every version. `e` and `u{...}` came with version 6, and 5.1 misreads them. */
export const ESCAPE_LETTERS = '0abfnrtv';

// Controls and line separators do not survive editors and terminals, nor lone surrogates UTF-8.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\p{Cs}]/u;
const NEEDS_CARE = /[\0-\x1f'\x7f-\x9f\u2018-\u201b\u2028\u2029\ud800-\udfff]/;
const SINGLE_QUOTES = /['\u2018-\u201b]/g;
const ACTIVE_IN_DOUBLE_QUOTES = /[`$"\u201c-\u201e\0-\x1f\x7f-\x9f\u2028\u2029\p{Cs}]/gu;

/** A missing value must not reach a command as the word `undefined`. */
export function requireText(text: unknown): void {
  if (typeof text !== 'string') throw new TypeError('The text must be a string.');
}

function byCode(unit: string): string {
  return `$([char]0x${unit.charCodeAt(0).toString(16)})`;
}

function escape(character: string): string {
  if (!UNPRINTABLE.test(character)) return `\`${character}`;
  const letter = ESCAPE_LETTERS[ESCAPED_CHARACTERS.indexOf(character)];
  return letter ? `\`${letter}` : byCode(character);
}

/** Whether `text` holds a character that `quoteString` writes as an escape. */
export function hasUnprintable(text: string): boolean {
  return UNPRINTABLE.test(text);
}

/**
 * A literal on one line that every version of PowerShell reads as exactly `text`: in single quotes,
 * or in double quotes with escapes if it holds line ends or other control characters.
 */
export function quoteString(text: string): string {
  requireText(text);
  if (!NEEDS_CARE.test(text)) return `'${text}'`;
  const isDouble = UNPRINTABLE.test(text);
  const spell = (slice: string): string =>
    isDouble
      ? slice.replace(ACTIVE_IN_DOUBLE_QUOTES, escape)
      : slice.replace(SINGLE_QUOTES, '$&$&');
  // Tens of millions of matches in one `replace` abort the engine.
  const body = text.length > 8192 ? text.replace(/.{1,8192}/gsu, spell) : spell(text);
  return isDouble ? `"${body}"` : `'${body}'`;
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

/** As `quoteString`, with each UTF-16 unit outside ASCII given by its code. */
export function quoteAscii(text: string): string {
  if (isAscii(text)) return quoteString(text);
  const spell = (unit: string): string => (isAscii(unit) ? escape(unit) : byCode(unit));
  return `"${text.replace(/.{1,8192}/gs, (slice) => slice.replace(/[`$"]|[^ -~]/g, spell))}"`;
}

/** The spelling of a string key: bare where every version allows that, else quoted. */
export function quoteKey(text: string): string {
  requireText(text);
  return isBareKey(text) ? text : quoteString(text);
}

/** The spelling of a command argument that arrives as exactly the string `text`. */
export function quoteArgument(text: string): string {
  requireText(text);
  if (/^[A-Za-z_][\w./\\:-]*$/.test(text)) return text;
  // The parser stops parsing at this value even when it is quoted.
  return text === '--%' ? "('--%')" : quoteString(text);
}
