// The fixes that several rules offer.
import { quoteKey, quoteString } from '@psdata/rules';
import type { Range } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Fix } from './rule.js';

export function replaceWith(text: string, { start, end }: Range, isSafe: boolean): Fix {
  return { title: `Change to ${excerpt(text)}`, edit: { start, end, text }, isSafe };
}

/** Puts quotes around a part of the text, so that it means what it spells. */
export function quote(text: string, range: Range, isSafe = true): Fix {
  return replaceWith(quoteString(text.slice(range.start, range.end)), range, isSafe);
}

/** For a version that is written as a number, such as `1.10`. */
export function quoteVersion(text: string, range: Range): Fix | undefined {
  return /^\d+\.\d+$/.test(text.slice(range.start, range.end)) ? quote(text, range) : undefined;
}

/** Offers the name that a mistyped key or string may have been meant as. */
export function offerName(
  text: string,
  range: Range,
  name: string | undefined,
  as: 'key' | 'string',
): Fix | undefined {
  if (name === undefined || range.start < 0) return undefined;
  // A value from string data, or a computed one, is not written as a token of its own.
  const hasQuotes = /^(['"]).*\1$/.test(text.slice(range.start, range.end));
  if (hasQuotes) return replaceWith(quoteString(name), range, false);
  const isBareKey = as === 'key' && /^\w+$/.test(text.slice(range.start, range.end));
  return isBareKey ? replaceWith(quoteKey(name), range, false) : undefined;
}
