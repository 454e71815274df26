import { isBareKey, quoteString } from '@psdata/rules';
import { isIdentifierStart, STRING } from '@psdata/rules/internal';
import type { Expression, Table } from '@psdata/syntax';
import type { FormatSettings } from './options.js';

/** The text of a key that is a plain string. Numbers and computed keys are never respelled. */
function stringOf(key: Expression): string | undefined {
  return key.kind === 'literal' && key.type === STRING ? (key.value as string) : undefined;
}

/** Returns the function that gives a key's new spelling, or undefined if it keeps its own. */
export function keyQuoter(
  text: string,
  { entries }: Table,
  quoteKeys: FormatSettings['quoteKeys'],
): (key: Expression) => string | undefined {
  if (quoteKeys === undefined) return () => undefined;
  const needsQuotes = (key: Expression): boolean => !isBareKey(stringOf(key) ?? '_');
  const quoteAll =
    quoteKeys === 'always' ||
    (quoteKeys === 'consistent' && entries.some(({ key }) => needsQuotes(key)));

  return (key) => {
    const name = stringOf(key);
    if (name === undefined) return undefined;
    const isBare = isIdentifierStart(text.charCodeAt(key.start), '7');
    if (quoteAll || needsQuotes(key)) return isBare ? quoteString(name) : undefined;
    // An escape may mean something else to 5.1, so a key that has one keeps its quotes.
    return text.slice(key.start + 1, key.end - 1) === name ? name : undefined;
  };
}
