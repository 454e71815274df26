import * as clixml from '@psdata/clixml';
import { cast, select, toNode, walk, type PSList, type PSMap } from '@psdata/model';
import * as writer from '@psdata/writer';
import { describe, expect, test } from 'vitest';
import { codeOf } from './outcomes.js';
import { DEFAULT_MAX_DEPTH, nestedValue } from './samples.js';

describe('nodes', () => {
  const root = toNode({ Name: 'kiln', Ports: [80, 443] }) as PSMap;
  const ports = root.get('PORTS') as PSList;

  test.each([
    ['', root, 'map', 'System.Collections.Hashtable', undefined, 0, undefined],
    ['Ports', ports, 'list', 'System.Object[]', 'Ports', 1, root],
    ['Ports[1]', ports.get(-1), 'leaf', 'System.Int32', 1, 2, ports],
  ])('the node at %j knows its place', (path, node, kind, type, name, depth, parent) => {
    expect(node).toMatchObject({ path, kind, type, name, depth });
    expect(node?.parent).toBe(parent);
    expect(node?.root).toBe(root);
  });

  test('key, children and get', () => {
    expect(ports.key).toMatchObject({ type: 'System.String', value: 'Ports' });
    expect(ports.children).toMatchObject([{ value: 80 }, { value: 443 }]);
    expect([root.key, root.range, root.cycle, root.get('None')]).toEqual(Array(4).fill(undefined));
  });

  test('walk goes in document order', () => {
    const paths = [...walk(root)].map(({ path }) => path);
    expect(paths).toEqual(['', 'Name', 'Ports', 'Ports[0]', 'Ports[1]']);
  });

  test('mapAs', () => {
    const map = new Map([[1, 'a']]);
    expect(toNode(map).toJS()).toEqual({ 1: 'a' });
    expect(toNode(map).toJS({ mapAs: 'object' })).toEqual({ 1: 'a' });
    expect(toNode(map).toJS({ mapAs: 'map' })).toEqual(map);
  });
});

describe('toNode', () => {
  test.each([
    [null, 'null'],
    [true, 'System.Boolean'],
    ['a', 'System.String'],
    [5, 'System.Int32'],
    [2.5, 'System.Double'],
    [2 ** 40, 'System.Int64'],
    [2n ** 64n, 'System.Numerics.BigInteger'],
    [new Date(0), 'System.DateTime'],
    [new Uint8Array([1]), 'System.Byte[]'],
  ])('%o is a %s, and comes back', (value, type) => {
    expect(toNode(value).type).toBe(type);
    expect(toNode(value).toJS()).toEqual(value);
  });

  test('maxDepth', () => {
    expect(codeOf(() => toNode(nestedValue(3), { maxDepth: 2 }))).toBe('MAX_DEPTH');
    expect(codeOf(() => toNode(nestedValue(DEFAULT_MAX_DEPTH)))).toBeUndefined();
    expect(codeOf(() => toNode(nestedValue(DEFAULT_MAX_DEPTH + 1)))).toBe('MAX_DEPTH');
  });
});

test.each([
  ['byte', '5', 'System.Byte', 5, 5],
  ['long', '9007199254740993', 'System.Int64', 9007199254740993n, 9007199254740993n],
  ['decimal', '1.50', 'System.Decimal', '1.50', 1.5],
  ['timespan', '1:30', 'System.TimeSpan', '01:30:00', '01:30:00'],
  ['System.Version', '1.10', 'System.Version', '1.10', '1.10'],
])('cast(%j, %j), from each package that exports it', (name, input, type, value, plain) => {
  for (const node of [cast, writer.cast, clixml.cast].map((call) => call(name, input))) {
    expect(node).toMatchObject({ type, value });
    expect(node.toJS()).toBe(plain);
  }
});

const SITE = toNode({
  Nodes: [
    { Name: 'web1', Role: 'Front' },
    { Name: 'db1', Role: 'Store' },
  ],
  'a.b': true,
  '*': null,
});

test.each([
  ['', ['']],
  ['.', ['']],
  ['nodes[0].name', ['Nodes[0].Name']],
  ['Nodes[-1]', ['Nodes[1]']],
  ['Nodes[*]', ['Nodes[0]', 'Nodes[1]']],
  ['Nodes.Role', ['Nodes[0].Role', 'Nodes[1].Role']],
  ['~Role', ['Nodes[0].Role', 'Nodes[1].Role']],
  ['N?d*', ['Nodes']],
  ['Nodes[0].Role/Name', ['Nodes[0].Name', 'Nodes[0].Role']],
  ['Nodes.Name=db*..Role', ['Nodes[1].Role']],
  ["'a.b'", ["'a.b'"]],
  ["['a.b']", ["'a.b'"]],
  ['[#1]', ["'a.b'"]],
  ['Missing', []],
  [['Nodes', 1, 'Name'], ['Nodes[1].Name']],
  [['*'], ["'*'"]],
])('select(%j)', (path, expected) => {
  expect(select(SITE, path).map((node) => node.path)).toEqual(expected);
});
