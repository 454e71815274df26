import { expect, it } from 'vitest';
import { matchesWildcard, wildcardMatcher } from './wildcard.js';

it.each([
  ['web*', 'WEB01', true],
  ['*a*b', 'xaxbxb', true],
  ['*a*b', 'xaxbx', false],
  ['a?', 'a', false],
  ['**', '', true],
  ['[a-c]x', 'Bx', true],
  ['[]-]', '-', true],
  ['`*', '*', true],
  ['`*', 'a', false],
])('%s against %j is %s', (pattern, text, expected) => {
  expect(matchesWildcard(pattern, text)).toBe(expected);
});

it('can respect case', () => {
  expect(matchesWildcard('a[b-c]', 'ab', true)).toBe(true);
  expect(matchesWildcard('a[b-c]', 'Ab', true)).toBe(false);
  expect(matchesWildcard('a[b-c]', 'aB', true)).toBe(false);
});

it.each(['[', 'a[b', '[]', '[c-a]'])('refuses the pattern %s', (pattern) => {
  expect(() => matchesWildcard(pattern, '')).toThrow(/faulty \[set\]/);
});

it('does not go back to an earlier star', () => {
  let charges = 0;
  const [pattern, text] = [`${'*a'.repeat(30)}b`, 'a'.repeat(100)];
  expect(wildcardMatcher(pattern, false, () => charges++)(text)).toBe(false);
  expect(charges).toBeLessThan(pattern.length * text.length);
});
