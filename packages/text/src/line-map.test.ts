import { expect, test } from 'vitest';
import { LineMap } from './line-map.js';

test.each([
  [0, 1, 1],
  [1, 1, 1],
  [2, 1, 2],
  [4, 2, 1],
  [6, 2, 3],
  [7, 3, 1],
  [8, 4, 1],
  [99, 4, 2],
])('offset %i is at line %i, column %i', (offset, line, column) => {
  expect(new LineMap('\ufeffa\r\n😀\r\rb').positionAt(offset)).toEqual({ line, column });
});

test('a long text is mapped both ways, in any order', () => {
  const lines = new LineMap('abcde\r\n'.repeat(1000));
  for (const line of [900, 3, 1000, 147, 148, 1]) {
    expect(lines.offsetAt({ line, column: 3 })).toBe((line - 1) * 7 + 2);
    expect(lines.positionAt((line - 1) * 7 + 2)).toEqual({ line, column: 3 });
  }
});

test('a position past the end of a line or of the text is that end', () => {
  const lines = new LineMap('ab\r\ncd');
  expect(lines.offsetAt({ line: 1, column: 9 })).toBe(2);
  expect(lines.offsetAt({ line: 5, column: 1 })).toBe(6);
});

test('what is no offset or position is refused', () => {
  const lines = new LineMap('ab');
  expect(() => lines.positionAt(1.5)).toThrow(/whole number/);
  expect(() => lines.offsetAt(JSON.parse('{ "line": 1, "character": 1 }'))).toThrow(/column/);
});
