import fc from 'fast-check';
import { expect, test } from 'vitest';
import { widthOf } from './columns.js';
import { inspect } from './inspect.js';

const table = (value: unknown, options = {}) =>
  inspect(value, { style: 'table', ...options }).split('\n');

test('a list of maps has a column for each key of any of them', () => {
  expect(table([{ a: 1 }, { A: 22, b: 'x' }])).toEqual([' a b', ' - -', ' 1', '22 x']);
});

test('the widest column gives way, and columns that find no room are counted', () => {
  const row = { a: 'x'.repeat(99), b: 'yy' };
  expect(table([row], { width: 20 })[2]).toBe(`${'x'.repeat(16)}… yy`);
  const wide = { a: row.a, b: row.a, c: row.a, d: row.a };
  expect(table([wide], { width: 20 }).slice(2)).toEqual([
    'xxxxxxxxx… xxxxxxxx…',
    '<2 more columns>',
  ]);
});

test('a narrow terminal still shows the values', () => {
  expect(table({ a: 1 }, { width: 30 })).toEqual(['Name Value', '---- -----', 'a    1']);
});

test('cycles, faults and control characters are shown safely', () => {
  const data = {
    text: '\x1b[2J',
    get fault() {
      throw new Error('no');
    },
    self: [] as unknown[],
  };
  data.self.push(data);
  expect(table(data, { width: 40 }).slice(2)).toEqual([
    'text  \ufffd[2J',
    'fault <threw Error: no>',
    'self  {<cycle>}',
  ]);
});

test('the other options apply to the cells', () => {
  const cell = (a: unknown, options) => table([{ a }], options)[2];
  expect(cell('one\n  two three', { strip: 7 })).toBe('one two…');
  expect(cell(1, { type: true })).toBe('[int]1');
  expect(cell([[1]], { depth: 3 })).toBe('{{…}}');
  expect(table([{ a: 1 }], { colors: true })[0]).toBe('\x1b[32ma\x1b[39m');
});

test('rows past the limit are counted', () => {
  const lines = table(new Array(1_000_000).fill({ a: 1 }));
  expect([lines.length, lines.at(-1)]).toEqual([1003, '<999000 more>']);
});

test.each([
  ['é', 1],
  ['e\u0301', 1],
  ['窯', 2],
  ['🔥', 2],
])('%s takes %i cells', (text, width) => {
  expect(widthOf(text)).toBe(width);
});

test('no line is wider than the terminal, or holds a control character', () => {
  const anything = fc.anything({
    stringUnit: 'binary',
    withMap: true,
    withDate: true,
    maxDepth: 3,
  });
  const value = fc.oneof(anything, fc.array(fc.dictionary(fc.string(), anything)));
  fc.assert(
    fc.property(value, fc.integer({ min: 20, max: 90 }), (data, width) => {
      for (const line of table(data, { width })) {
        expect(widthOf(line)).toBeLessThanOrEqual(width);
        expect(line).not.toMatch(/\p{Cc}|<threw/u);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
