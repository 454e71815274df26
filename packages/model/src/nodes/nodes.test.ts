import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { cast } from '../types/cast.js';
import type { PSList, PSMap } from './ps-node.js';
import { toNode } from './views.js';
import { walk } from './walk.js';

describe('toNode', () => {
  test.each([
    [null, 'null', null],
    [2 ** 31 - 1, 'System.Int32', 2 ** 31 - 1],
    [2 ** 31, 'System.Int64', 2 ** 31],
    [2 ** 53, 'System.Double', 2 ** 53],
    [-0, 'System.Double', -0],
    [5n, 'System.Int64', 5],
    [2n ** 63n, 'System.Numerics.BigInteger', 2n ** 63n],
    [Object('boxed'), 'System.String', 'boxed'],
    [new Date(0), 'System.DateTime', '1970-01-01T00:00:00.0000000Z'],
    [new URL('https://example.com/a'), 'System.Uri', 'https://example.com/a'],
    [/a.b/gis, 'System.Text.RegularExpressions.Regex', '(?is)a.b'],
    [{ toJSON: () => 'short' }, 'System.String', 'short'],
  ])('%o is a %s', (input, type, value) => {
    expect(toNode(input)).toMatchObject({ kind: 'leaf', type, value });
  });

  test.each([
    [new Set([1, 2]), 'System.Object[]', [1, 2]],
    [[undefined, 1], 'System.Object[]', [null, 1]],
    [Buffer.from([1, 2]), 'System.Byte[]', Uint8Array.of(1, 2)],
    [Float32Array.of(0.1), 'System.Single[]', [0.1]],
    [{ a: undefined, b: 1 }, 'System.Collections.Hashtable', { b: 1 }],
    [new Map([[1, 'a']]), 'System.Collections.Hashtable', { 1: 'a' }],
  ])('%o is a %s', (input, type, plain) => {
    expect([toNode(input).type, toNode(input).toJS()]).toStrictEqual([type, plain]);
  });

  const loop = { items: [] as unknown[] };
  loop.items.push(loop);

  test.each([
    [{ a: [1, () => 1] }, 'UNSUPPORTED_VALUE', 'a[1]'],
    [{ 'a-b': Symbol() }, 'UNSUPPORTED_VALUE', "'a-b'"],
    [{ a: new Date(NaN) }, 'UNSUPPORTED_VALUE', 'a'],
    [{ a: Promise.resolve() }, 'UNSUPPORTED_VALUE', 'a'],
    [{ a: { Size: 1, size: 2 } }, 'DUPLICATE_KEY', 'a'],
    [
      new Map<unknown, number>([
        [1, 1],
        ['1', 2],
      ]),
      'DUPLICATE_KEY',
      '',
    ],
    [[new Map([[null, 1]])], 'INVALID_KEY', '[0]'],
    [loop, 'CYCLE', 'items[0]'],
  ])('refuses %o with %s and the path', (input, code, path) => {
    expect(() => toNode(input)).toThrow(expect.objectContaining({ code, path }));
  });

  test('counts depth in collections, and takes the same object twice', () => {
    const twice = [1];
    expect(toNode([twice, twice], { maxDepth: 2 }).toJS()).toEqual([[1], [1]]);
    expect(() => toNode([[[]]], { maxDepth: 2 })).toThrow(
      expect.objectContaining({ code: 'MAX_DEPTH', path: '[0][0]' }),
    );
  });

  test('keeps __proto__ an own property', () => {
    expect(Object.keys(toNode(JSON.parse('{"__proto__": {}}')).toJS() as object)).toEqual([
      '__proto__',
    ]);
  });
});

describe('a tree', () => {
  const root = toNode({ Tags: ['a', cast('long', 5)], 'Font-Size': { x: null } }) as PSMap;

  test('is walked in order, and each node knows its place', () => {
    expect(Array.from(walk(root), ({ path, name, depth }) => [path, name, depth])).toEqual([
      ['', undefined, 0],
      ['Tags', 'Tags', 1],
      ['Tags[0]', 0, 2],
      ['Tags[1]', 1, 2],
      ["'Font-Size'", 'Font-Size', 1],
      ["'Font-Size'.x", 'x', 2],
    ]);
  });

  test('finds keys in any case and items from either end', () => {
    const tags = root.get('TAGS') as PSList;
    expect(tags.get(-1)?.type).toBe('System.Int64');
    expect(tags.get(0)?.parent).toBe(tags);
    expect(tags.get(0)?.root).toBe(root);
    expect([tags.get(2), tags.get('length'), root.get('toString')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test('console.log shows the path, type and value of a node', () => {
  const root = toNode({ Ports: [80] });
  const shown = (node) => inspect(node, { breakLength: Infinity });
  expect(shown(root.get('Ports'))).toBe(
    "{ kind: 'list', path: 'Ports', type: 'System.Object[]', value: [ 80 ] }",
  );
  expect(shown(root.get('Ports').get(0))).toBe(
    "{ kind: 'leaf', path: 'Ports[0]', type: 'System.Int32', value: 80 }",
  );
});
