import { wildcardMatcher } from '../paths/wildcard.js';
import { compareText, significant } from './compare-text.js';
import type { OperatorContext } from './context.js';

/** The test of `-like`. From version 7 on, a plain word or `word*` is compared as `-eq` compares. */
export function likeMatcher(
  pattern: string,
  caseSensitive: boolean,
  context: OperatorContext,
): (text: string) => boolean {
  const special = pattern.search(/[*?[\]`]/);
  const isPrefix = special === pattern.length - 1 && pattern.endsWith('*');
  if (context.version === '5.1' || (special >= 0 && !isPrefix))
    return wildcardMatcher(pattern, caseSensitive, context.spend);
  const word = isPrefix ? significant(pattern.slice(0, -1)) : pattern;
  return (text) => {
    context.spend(word.length + text.length);
    if (!isPrefix) return compareText(text, word, caseSensitive) === 0;
    const whole = significant(text);
    const splitsLetter = word !== '' && /^\p{M}/u.test(whole.slice(word.length));
    return !splitsLetter && compareText(whole.slice(0, word.length), word, caseSensitive) === 0;
  };
}
