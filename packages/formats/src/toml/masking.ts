// smol-toml gives JavaScript values: number-like keys move to the front, 1.10 is 1.1, a time has
// only milliseconds, and February 30 is in March. So it is given a text in which none of that occurs.
import type { LeafValue } from '@psdata/model/internal';
import { LITERAL, readLiteral } from './literals.js';

export const KEY_PREFIX = '_';

const BARE_KEY = /[\w-]+/y;

/** The offset after the string that starts at `start`. */
function stringEnd(text: string, start: number): number {
  const quote = text.charAt(start);
  const delimiter = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let at = start + delimiter.length;
  while (!text.startsWith(delimiter, at)) at += quote === '"' && text[at] === '\\' ? 2 : 1;
  at += delimiter.length;
  // The content of a long string may end in quotes.
  while (delimiter !== quote && text[at] === quote) at++;
  return at;
}

/**
 * A valid document with `KEY_PREFIX` before each key, and each value that is not a string or a
 * collection replaced by its index in `literals`.
 */
export function mask(text: string): { masked: string; literals: LeafValue[] } {
  const literals: LeafValue[] = [];
  const tokens = /#[^\n]*|[\n=,[\]{}"'\w+-]/g;
  const parts: string[] = [];
  const open: string[] = [];
  let isKey = true;
  let copied = 0;

  function replace(start: number, end: number, replacement: string): void {
    parts.push(text.slice(copied, start), replacement);
    tokens.lastIndex = copied = end;
  }

  for (let found; (found = tokens.exec(text));) {
    const { 0: token, index } = found;
    if (token === '=') isKey = false;
    else if (token === '\n') isKey ||= open.length === 0;
    else if (token === ',') isKey = open.at(-1) === '{';
    else if (token === ']' || token === '}') open.pop();
    else if (token === '[' || token === '{') {
      open.push(token);
      isKey ||= token === '{';
    } else if (token === '"' || token === "'") {
      const end = stringEnd(text, index);
      // A value must not depend on the line ends that its file was checked out with.
      const rest = text.slice(index + 1, end).replaceAll('\r\n', '\n');
      replace(index, end, token + (isKey ? KEY_PREFIX : '') + rest);
    } else if (!token.startsWith('#')) {
      const pattern = isKey ? BARE_KEY : LITERAL;
      pattern.lastIndex = index;
      const word = pattern.exec(text)?.[0] ?? token;
      if (!isKey) literals.push(readLiteral(word, text, index));
      replace(index, index + word.length, isKey ? KEY_PREFIX + word : String(literals.length - 1));
    }
  }
  return { masked: parts.join('') + text.slice(copied), literals };
}
