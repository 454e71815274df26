import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toNode } from '../nodes/views.js';
import { cast } from '../types/cast.js';
import { merge } from './merge.js';

const merged = (layers, options) => merge(layers, options).toJS();

describe('merge', () => {
  test('later layers win at every depth, and keys keep their first spelling and place', () => {
    const result = merged([
      { Db: { Host: 'a', Port: 1 }, Debug: true },
      { New: 1, db: { PORT: 2, User: 'u' } },
      { debug: null },
    ]);
    expect(JSON.stringify(result)).toBe(
      '{"Db":{"Host":"a","Port":2,"User":"u"},"Debug":null,"New":1}',
    );
  });

  test('a missing layer adds nothing', () => {
    expect(merged([undefined, { a: 1 }, null])).toEqual({ a: 1 });
    expect(merged([])).toEqual({});
  });

  test.each([
    ['replace', ['B', 'c', 'c', 1]],
    ['append', ['a', 'a', 'b', '1', 'B', 'c', 'c', 1]],
    ['union', ['a', 'a', 'b', '1', 'c', 1]],
  ])('lists: %s', (lists, expected) => {
    const layers = [{ L: ['a', 'a', 'b', '1'] }, { L: ['B', 'c', 'c', 1] }];
    expect(merged(layers, { lists })).toEqual({ L: expected });
  });

  test('a value of another kind takes the place', () => {
    const layers = [
      { a: { x: 1 }, b: [1], c: 1 },
      { a: 1, b: 2, c: [3] },
    ];
    expect(merged(layers, { lists: 'append' })).toEqual(layers[1]);
  });

  test('key merges the maps that have the same value there, and adds the rest', () => {
    const base = [
      { NodeName: '*', Tls: true },
      { NodeName: 'web1', Roles: ['a'], Port: 80 },
    ];
    const layer = [{ NodeName: 'db' }, { nodename: 'WEB1', Roles: ['b'] }];
    expect(merged([base, layer], { key: 'NodeName' })).toEqual([
      { NodeName: '*', Tls: true },
      { NodeName: 'WEB1', Roles: ['b'], Port: 80 },
      { NodeName: 'db' },
    ]);
    expect(merged([base, []], { key: 'NodeName' })).toEqual([]);
  });

  test('with key, items that lack it follow the rule for lists', () => {
    const layers = [
      ['x', { Id: 1 }],
      ['y', { Id: 2 }],
    ];
    expect(merged(layers, { key: 'Id' })).toEqual([{ Id: 1 }, 'y', { Id: 2 }]);
    expect(merged(layers, { key: 'Id', lists: 'append' })).toEqual(layers.flat());
  });

  test('keeps types, unless a collection cannot hold what is added', () => {
    const base = { V: cast('version', '1.2'), L: cast('int[]', [1]), M: cast('int[]', [1]) };
    const node = merge([cast('ordered', base), { L: [2], M: ['x'] }], { lists: 'append' });
    expect([node, ...node.children].map(({ type }) => type)).toEqual([
      'System.Collections.Specialized.OrderedDictionary',
      'System.Version',
      'System.Int32[]',
      'System.Object[]',
    ]);
    const object = cast('pscustomobject', { a: 1 });
    expect(merge([object, new Map([[1, 2]])]).type).toBe('System.Collections.Hashtable');
  });

  test('bytes are one value', () => {
    const layers = [{ B: Uint8Array.of(1) }, { B: Uint8Array.of(2) }];
    expect(merged(layers, { lists: 'append' })).toEqual(layers[1]);
  });

  test('changes no layer', () => {
    const [plain, node] = [{ a: { x: [1] } }, toNode({ a: { x: [2] } })];
    merge([plain, node, plain], { lists: 'append' });
    expect([plain, node.toJS()]).toEqual([{ a: { x: [1] } }, { a: { x: [2] } }]);
  });

  test('refuses what it cannot mean', () => {
    const loop = {};
    loop.self = loop;
    expect(() => merge({ a: 1 })).toThrow(/array of layers/);
    expect(() => merge([], { lists: 'both' })).toThrow(/lists must be one of/);
    expect(() => merge([], { key: 1 })).toThrow(/key must be/);
    expect(() => merge([loop])).toThrow(expect.objectContaining({ code: 'CYCLE', path: 'self' }));
  });
});

describe('laws', () => {
  const scalar = fc.constantFrom(null, true, 1, 'x');
  const table = (entries) => fc.record(entries, { requiredKeys: [], noNullPrototype: true });
  // A map may follow anything. What follows a map is a map: the last test shows why.
  const other = fc.oneof(scalar, fc.array(fc.oneof(scalar, table({ a: scalar }))));
  const layer = table({ a: other, b: table({ a: other, b: table({ a: other, c: other }) }) });
  const settings = { seed: 13, numRuns: 300 };

  test('replace is associative', () => {
    const law = fc.property(layer, layer, layer, (a, b, c) => {
      const whole = JSON.stringify(merged([a, b, c]));
      expect(JSON.stringify(merged([merge([a, b]), c]))).toBe(whole);
      expect(JSON.stringify(merged([a, merge([b, c])]))).toBe(whole);
    });
    fc.assert(law, settings);
  });

  test('a layer over itself changes nothing', () => {
    const law = fc.property(layer, fc.constantFrom('replace', 'union'), (a, lists) => {
      expect(merged([a, a], { lists })).toEqual(a);
    });
    fc.assert(law, settings);
  });

  test('a map that was replaced is gone, so such layers must be merged in order', () => {
    const [a, b, c] = [{ k: { x: 1 } }, { k: 0 }, { k: { y: 2 } }];
    expect(merged([a, b, c])).toEqual({ k: { y: 2 } });
    expect(merged([a, merge([b, c])])).toEqual({ k: { x: 1, y: 2 } });
  });
});
