import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cast } from '../types/cast.js';
import { diff } from './diff.js';
import { sort } from './sort.js';

const plain = (...args) =>
  diff(...args).map(({ change, path, before, after }) =>
    [change, path, before?.toJS(), after?.toJS()].filter((part) => part !== undefined),
  );

describe('diff', () => {
  test('names each difference by its path, and ignores the order and case of keys', () => {
    expect(plain({ A: { x: 1, y: 2 }, Old: null }, { New: [1], a: { Y: 3, X: 1 } })).toEqual([
      ['added', 'New', [1]],
      ['changed', 'a.Y', 2, 3],
      ['removed', 'Old', null],
    ]);
  });

  test.each([
    [[1, 2, 3], [1, 9, 2, 3], [['added', '[1]', 9]]],
    [[0, 0, 1, 0], [0, 1, 0], [['removed', '[1]', 0]]],
    [[1, 2, 3], [1, 9, 3], [['changed', '[1]', 2, 9]]],
    [
      [1, 2, 3, 4],
      [2, 3, 4, 1],
      [
        ['removed', '[0]', 1],
        ['added', '[3]', 1],
      ],
    ],
    [
      [{ Name: 'a', Port: 1 }],
      [{ Name: 'new' }, { Name: 'a', Port: 2 }],
      [
        ['added', '[0]', { Name: 'new' }],
        ['changed', '[1].Port', 1, 2],
      ],
    ],
  ])('lines up %j and %j', (before, after, expected) => {
    expect(plain(before, after)).toEqual(expected);
  });

  test('key finds a map wherever it has moved', () => {
    const before = [{ P: 1, Id: 'a' }, { P: 1, Id: 'b' }, { Id: 'gone' }];
    const after = [{ P: 2, Id: 'b' }, { P: 1, Id: 'a' }, { Id: 'new' }];
    expect(plain(before, after, { key: 'id' })).toEqual([
      ['changed', '[0].P', 1, 2],
      ['removed', '[2]', { Id: 'gone' }],
      ['added', '[2]', { Id: 'new' }],
    ]);
  });

  test('ignoreOrder counts repeats', () => {
    const options = { ignoreOrder: true };
    expect(plain([[1, 2], 3], [3, [2, 1]], options)).toEqual([]);
    expect(plain([1, 1, 2], [2, 1], options)).toEqual([['removed', '[1]', 1]]);
  });

  test('the case of strings counts, unless ignoreCase is set', () => {
    expect(plain('a', 'A')).toEqual([['changed', '', 'a', 'A']]);
    expect(plain('a', 'A', { ignoreCase: true })).toEqual([]);
  });

  test.each([
    [1, cast('long', 1)],
    [1.5, cast('decimal', '1.50')],
    [1e21, 10n ** 21n],
    [0.1, cast('single', 0.1)],
    ['1.0', cast('version', '1.0')],
    [[1], cast('int[]', [1])],
    [{ a: 1 }, cast('ordered', { a: 1 })],
  ])('%o differs from its twin only with types', (before, after) => {
    expect(diff(before, after)).toEqual([]);
    expect(diff(before, after, { types: true })).toMatchObject([{ change: 'changed', path: '' }]);
  });

  test.each([
    [1, '1'],
    [true, 'True'],
    [null, ''],
    [[], {}],
    [['a'], 'a'],
    [2n ** 63n - 1n, 2n ** 63n - 2n],
    [10n ** 80n + 1n, 10n ** 80n + 2n],
    [Infinity, -Infinity],
    ['a', cast('scriptblock', 'a')],
    [Uint8Array.of(1, 2, 3), Uint8Array.of(3, 2, 1)],
  ])('%o and %o are one change', (before, after) => {
    expect(diff(before, after, { ignoreOrder: true })).toMatchObject([{ change: 'changed' }]);
  });
});

describe('laws', () => {
  const key = fc.constantFrom('a', 'b', 'c', 'Name');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, 1, '1', 'x', 'X', ''),
      fc.array(tie('value'), { maxLength: 5 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }));
  const settings = { seed: 13, numRuns: 1000 };
  const flag = fc.boolean();
  const options = fc.record({
    key: fc.constantFrom(undefined, 'Name'),
    ignoreOrder: flag,
    ignoreCase: flag,
    types: flag,
  });

  test('a value has no difference with itself, in any order of its keys', () => {
    const law = fc.property(value, options, (a, given) => {
      expect(diff(a, sort(a, { descending: true }), given)).toEqual([]);
    });
    fc.assert(law, settings);
  });

  test('there is none exactly when the values are equal', () => {
    const bits = fc.array(fc.constantFrom(0, 1, { a: 0 }, { a: 0, b: 1 }), { maxLength: 4 });
    const pair = fc.oneof(fc.tuple(value, value), fc.tuple(bits, bits));
    const law = fc.property(pair, ([a, b]) => {
      expect(diff(a, b).length === 0).toBe(isDeepStrictEqual(a, b));
    });
    fc.assert(law, settings);
  });

  test('the differences of two lists turn the first into the second', () => {
    const numbers = fc.array(fc.nat(4), { maxLength: 12 });
    const law = fc.property(numbers, numbers, (a, b) => {
      const differences = diff(a, b);
      const gone = new Set(differences.map(({ before }) => before?.name));
      const items = a.filter((_, index) => !gone.has(index));
      for (const { after } of differences) if (after) items.splice(after.name, 0, after.value);
      expect(items).toEqual(b);
    });
    fc.assert(law, settings);
  });

  test('one inserted item is one difference', () => {
    const law = fc.property(fc.array(value), fc.nat(), value, (a, at, item) => {
      const changes = diff(a, a.toSpliced(at % (a.length + 1), 0, item));
      expect(changes).toMatchObject([{ change: 'added' }]);
    });
    fc.assert(law, { ...settings, numRuns: 300 });
  });
});
