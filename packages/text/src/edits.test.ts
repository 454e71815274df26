import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, narrowEdit } from './edits.js';

const edit = (start, end, text) => ({ start, end, text });

test('edits come in any order, and insertions at one offset keep theirs', () => {
  const edits = [edit(4, 5, ''), edit(1, 3, 'X'), edit(1, 1, '<'), edit(1, 1, '>')];
  expect(applyEdits('abcde', edits)).toBe('a<>Xd');
});

test.each([
  [[edit(0, 2, ''), edit(1, 3, '')], /overlaps/],
  [[edit(2, 1, '')], /needs a range/],
  [[edit(0, 4, '')], /needs a range/],
  [[edit(-1, 0, '')], /needs a range/],
  [[edit(0, 0, undefined)], /needs a range/],
])('%j is refused', (edits, message) => expect(() => applyEdits('abc', edits)).toThrow(message));

test('a narrowed edit does the same, and splits neither a CRLF nor a surrogate pair', () => {
  const text = fc
    .array(fc.constantFrom('a', '\r\n', '\n', '😀', '😁'))
    .map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edits = narrowEdit(before, edit(0, before.length, after));
      expect(applyEdits(before, edits)).toBe(after);
      for (const offset of edits.flatMap(({ start, end }) => [start, end]))
        expect(before.slice(0, offset)).not.toMatch(/[\r\ud800-\udbff]$/);
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(narrowEdit('a = 1;', edit(0, 6, 'a = 22;'))).toEqual([edit(4, 5, '22')]);
});
