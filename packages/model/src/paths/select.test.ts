import { INT32 } from '@psdata/rules/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toNode } from '../nodes/views.js';
import { nodeOf } from '../nodes/views.js';
import { walk } from '../nodes/walk.js';
import { leaf, list, map, stringLeaf, type Value } from '../values/value.js';
import { select } from './select.js';

const root = toNode({
  AllNodes: [
    { NodeName: 'web1', Role: 'Front', Port: 80, Up: true },
    { NodeName: 'WEB2', Role: 'Edge', Port: 443, Up: false, Extra: { Role: 'Spare' } },
    [{ NodeName: 'db.example.com', Role: null }],
  ],
  Tags: ['a', 'b*', 'x[1]', '$null'],
  Version: '1.2.3',
  'Font-Size': 12,
  'Full name': "O'Neil",
  'a.b': 1,
  '*': 2,
  '': 3,
  404: 'gone',
});
const valuesAt = (path) => select(root, path).map((node) => node.toJS());

test.each([
  ['Version', ['1.2.3']],
  ['.VERSION', ['1.2.3']],
  ['Font-Size', [12]],
  ["'Font-Size'", [12]],
  ['‘Font-Size’', [12]],
  ["['font-size']", [12]],
  ['Full name', ["O'Neil"]],
  ["'a.b'", [1]],
  ['a`.b', [1]],
  ['"a`u{2e}b"', [1]],
  ["'*'", [2]],
  ['`*', [2]],
  ["''", [3]],
  ['404', ['gone']],
  ['[404]', ['gone']],
  ['Tags[0]', ['a']],
  ['Tags.[ -1 ]', ['$null']],
  ['Tags[*]', ['a', 'b*', 'x[1]', '$null']],
  ['AllNodes[0][#1]', ['Front']],
  ['AllNodes.NodeName', ['web1', 'WEB2', 'db.example.com']],
  ['AllNodes[0].*', ['web1', 'Front', 80, true]],
  ['AllNodes[0].?o??', ['Front', 80]],
  ['AllNodes[0].Up/Port/port', [80, true]],
  ['~Role', ['Front', 'Edge', 'Spare', null]],
  ['AllNodes[1]~R*', ['Edge', 'Spare']],
  ['AllNodes.NodeName=web*..Role', ['Front', 'Edge']],
  ['AllNodes.NodeName = db.example.com..Role', [null]],
  ['AllNodes.Port=80/443..NodeName', ['web1', 'WEB2']],
  ['AllNodes.Up=$false..Port', [443]],
  ['AllNodes.Up=true..Port', [80]],
  ['AllNodes.Role=$null..NodeName', ['db.example.com']],
  ['~Role=Spare...Port', [443]],
  ['Version=1.2.3', ['1.2.3']],
  ["'Full name'=O'Neil", ["O'Neil"]],
  ["'Full name'='O''Neil'", ["O'Neil"]],
  ["Tags='b*'", ['b*']],
  ['Tags=*[1]', ['x[1]']],
  ["Tags='$null'", ['$null']],
  ['Tags[*]..[0]', ['a']],
  [['AllNodes', -1, 0, 'nodename'], ['db.example.com']],
  [['a.b'], [1]],
  [['*'], [2]],
])('%j', (path, expected) => {
  expect(valuesAt(path)).toEqual(expected);
});

test.each(['Nope', 'Tags[4]', 'Tags[-5]', 'Version.Major', '..', "AllNodes.Role=''", 'Tags=$null'])(
  '%s matches nothing',
  (path) => expect(valuesAt(path)).toEqual([]),
);

test('an array does not reach into the items of a list', () => {
  expect(valuesAt(['AllNodes', 'Role'])).toEqual([]);
});

test('a path starts at the node that is given', () => {
  const [first = root] = select(root, 'AllNodes[0]');
  for (const path of ['', '.', []]) expect(select(first, path)[0]).toBe(first);
  expect(select(first, 'Port')[0]?.toJS()).toBe(80);
  expect(select(first, '...')[0]).toBe(root);
});

test.each([
  ['Tags[', /character 6: brackets hold/],
  ['Tags[a]', /character 6: brackets hold/],
  ['Tags]', /character 5: a dot is missing/],
  ['Tags[0]x', /character 8: a dot is missing/],
  ['Tags.', /a name must follow/],
  ["a.'b", /character 3: this quote is never closed/],
  ['a/', /a name is missing/],
  ['~', /a name is missing/],
  ['a=', /a value is missing/],
  ['a`', /character 2/],
  [[null], /array of keys/],
  [undefined, /array of keys/],
])('%j is not a path', (path, message) => {
  expect(() => valuesAt(path)).toThrow(message);
  expect(() => valuesAt(path)).toThrow(expect.objectContaining({ code: 'INVALID_PATH' }));
});

test('the path of a node selects exactly that node, whatever the keys', () => {
  const unit = fc.constantFrom(...Array.from('aAß1u .*?~=/[]#\'"‘”`$()\n\0\x1b\u2028'), '\ud800');
  const key = fc.oneof(
    fc.string({ unit, maxLength: 4 }).map(stringLeaf),
    fc.string({ unit: 'binary', maxLength: 3 }).map(stringLeaf),
    fc.constantFrom('1', '-1', '$([char]0x41)\n', '`u{41}\n').map(stringLeaf),
    fc.integer({ min: -1, max: 1 }).map((value) => leaf(INT32, value)),
  );
  const { value } = fc.letrec<{ value: Value }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      key,
      fc.array(tie('value'), { maxLength: 3 }).map((items) => list(items)),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 6 }).map((entries) =>
        map(
          entries.map(([name]) => name),
          entries.map(([, item]) => item),
        ),
      ),
    ),
  }));
  const property = fc.property(value, (tree) => {
    const top = nodeOf(tree);
    return [...walk(top)].every((node) => {
      const found = select(top, node.path);
      return found.length === 1 && found[0] === node;
    });
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

describe('references', () => {
  test('a search stops at a cycle, and a name goes through it', () => {
    const values: Value[] = [stringLeaf('loop')];
    const self = { ...map(['Name', 'Self'].map(stringLeaf), values), shared: true };
    values.push(self);
    expect(select(nodeOf(self), '~*').map((node) => node.path)).toEqual(['Name', 'Self']);
    expect(select(nodeOf(self), 'Self.Self.Name').map((node) => node.path)).toEqual(['Name']);
  });

  test('references that multiply are refused', () => {
    let value: Value = stringLeaf('x');
    for (let level = 0; level < 9; level++) {
      value = { ...list(Array<Value>(100).fill(value)), shared: true };
    }
    expect(() => select(nodeOf(value), '~Name')).toThrow(/again and again/);
  });
});

describe('keys with dots', () => {
  const pins = toNode({
    'Az.Accounts': 1,
    'Az.Storage': { 'Min.Version': 2 },
    Az: { Storage: { Other: 3 } },
    Icons: { '.ps1': 4, 'Mr. Clay': 5, 'Wait...': 6 },
    '.editorconfig': 7,
    Nodes: [{ 'a.b.c': 8 }, { 'a.b.c': 9 }],
  });

  test.each([
    ['az.accounts', [1]],
    ['Az.Storage', [{ Other: 3 }]],
    ['Az.Storage.Min.Version', [2]],
    ['Az.Acc*', [1]],
    ['~Min.Version', [2]],
    ['Icons..ps1', [4]],
    ['Icons.Mr. Clay', [5]],
    ['Icons.Wait...', [6]],
    ['.editorconfig', [7]],
    ['Nodes.a.b.c', [8, 9]],
    ['Nodes[1].a.b.c=9', [9]],
    ["'Az'.'Accounts'", []],
    [['Az', 'Accounts'], []],
    ['Az.Compute', []],
  ])('%j', (path, values) => {
    expect(select(pins, path).map((node) => node.toJS())).toEqual(values);
  });

  test('wildcards over dotted keys do not multiply', () => {
    const deep = Array.from({ length: 40 }).reduce((inner) => ({ 'a.b.c.d': inner }), 1);
    expect(select(toNode(deep), `${'*.'.repeat(100)}x`)).toEqual([]);
  });
});
