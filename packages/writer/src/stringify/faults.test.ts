import { leaf, list, map, nodeOf, stringLeaf, type Value } from '@psdata/model/internal';
import { expect, test } from 'vitest';
import { cast, PSDataError, stringify } from '../index.js';

function faultOf(value, options = {}) {
  try {
    stringify(value, options);
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
  throw new Error('Nothing was refused.');
}

const keyed = (...keys) => new Map(keys.map((key) => [key, 1]));
const full = { languageMode: 'full' };

test.each([
  ['a function', { a: [1, () => 1] }, 'UNSUPPORTED_VALUE', 'a[1]'],
  ['a symbol', { a: 1, 'b c': Symbol() }, 'UNSUPPORTED_VALUE', "'b c'"],
  ['an invalid date', [{ a: new Date(NaN) }], 'UNSUPPORTED_VALUE', '[0].a'],
  ['a null key', { a: keyed(null) }, 'INVALID_KEY', 'a'],
  ['a list as a key', { a: keyed([1]) }, 'INVALID_KEY', 'a'],
  ['a number beside its text', { a: [keyed(1, '1')] }, 'DUPLICATE_KEY', 'a[0]'],
  ['a later record', [keyed('a', 'b'), keyed('a', 'A')], 'DUPLICATE_KEY', '[1]'],
  ['equal decimals', keyed(cast('decimal', '1.0'), cast('decimal', '1.00')), 'DUPLICATE_KEY', ''],
])('refuses %s with its path', (_, value, code, path) => {
  expect(faultOf(value)).toMatchObject({ code, path });
});

test('the path is right when keys are sorted or left out', () => {
  const value = { z: undefined, b: [Symbol()], a: [1] };
  expect(faultOf(value, { sortKeys: true }).path).toBe('b[0]');
});

test('names both of two keys that differ by case', () => {
  expect(faultOf({ Box: { Size: 1, size: 2 } }).message).toMatch(/'Size' and 'size'.*\(at Box\)/);
  expect(stringify({ Size: undefined, size: 2 })).toBe('@{ size = 2 }');
});

test('refuses a cycle, also through toJSON or a node, but not a repeated value', () => {
  const loop = { a: [] as unknown[] };
  loop.a.push(loop);
  expect(faultOf(loop)).toMatchObject({ code: 'CYCLE', path: 'a[0]' });

  const wrapper = { toJSON: () => ({ inner: wrapper }) };
  expect(faultOf(wrapper)).toMatchObject({ code: 'CYCLE', path: 'inner' });

  const items: Value[] = [];
  items.push({ ...list(items), shared: true });
  for (const options of [{}, { replacer: (_, value) => value }]) {
    expect(faultOf(nodeOf(items[0] as Value), options)).toMatchObject({
      code: 'CYCLE',
      path: '[0]',
    });
  }

  const twice = [1];
  expect(stringify([twice, twice], { expandDepth: 0 })).toBe('@(@(1), @(1))');
});

test('refuses what is too deep, whatever the limit', () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
  expect(stringify(nested(256), { expandDepth: -1 })).toHaveLength(256 * 4);
  expect(faultOf(nested(257)).code).toBe('MAX_DEPTH');
  expect(faultOf({ a: [[]] }, { maxDepth: 2 })).toMatchObject({ code: 'MAX_DEPTH', path: 'a[0]' });
  expect(faultOf(nested(100_000), { maxDepth: Infinity, indent: 0 }).code).toBe('MAX_DEPTH');
});

test('maxSize bounds the text, and values that multiply when written out', () => {
  expect(stringify([1], { maxSize: 4 })).toBe('@(1)');
  expect(faultOf([1], { maxSize: 3 }).code).toBe('MAX_SIZE');

  let doubled: Value = stringLeaf('x');
  for (let level = 0; level < 60; level++) doubled = { ...list([doubled, doubled]), shared: true };
  expect(faultOf(nodeOf(doubled), { maxSize: 1e6 }).code).toBe('MAX_SIZE');

  const long = "'".repeat(1e5);
  const wide = Object.fromEntries(Array.from({ length: 1e5 }, (_, index) => [`k${index}`, long]));
  expect(faultOf(wide, { maxSize: 1e6 }).code).toBe('MAX_SIZE');
  expect(faultOf(new Array(2 ** 30)).code).toBe('MAX_SIZE');
});

test.each([
  { explicit: true },
  { fullTypeName: true },
  { languageMode: 'Full' },
  { expandDepth: -2 },
  { expandDepth: 1.5 },
  { indent: '# ' },
  { indent: -1 },
  { indent: Infinity },
  { newline: ';' },
  { quoteKeys: 'never' },
  { replacer: 'a' },
  { maxDepth: NaN },
])('refuses the option %j', (options) => {
  const fault = faultOf(1, options);
  expect(fault.code).toBe('INVALID_OPTION');
  expect(fault.message).toContain(Object.keys(options)[0]);
});

test.each(['1 }; calc; {', '{', "'", '<# a', '"$(', '} #'])('refuses the code %j', (code) => {
  const block = nodeOf(leaf('System.Management.Automation.ScriptBlock', code));
  expect(faultOf({ a: block }, full)).toMatchObject({ code: 'INVALID_SCRIPT_BLOCK', path: 'a' });
});

test.each(['int]1;calc;[int', 'a b', '', 'A[', 'A(1)', 'A\n'])('refuses the type %j', (type) => {
  for (const value of [leaf(type, 'x'), leaf(type, 1), list([], type), map([], [], type)]) {
    expect(faultOf([nodeOf(value)], full)).toMatchObject({ code: 'INVALID_TYPE', path: '[0]' });
  }
});

test.each(['', 'psobject', 'PSBase', 'psadapted', 'psextended', 'pstypenames', 'PSTypeName'])(
  'refuses a property named %j where it would need [pscustomobject]',
  (name) => {
    const type = 'System.Management.Automation.PSCustomObject';
    const object = nodeOf(map([stringLeaf(name)], [stringLeaf('x')], type));
    expect(faultOf({ a: object }, full)).toMatchObject({ code: 'INVALID_KEY', path: 'a' });
    expect(stringify(object, { quoteKeys: 'always' })).toBe(`@{ '${name}' = 'x' }`);
  },
);

test.each(['restricted', 'constrained', 'full'])(
  '%s mode refuses a SecureString',
  (languageMode) => {
    const node = nodeOf(leaf('System.Security.SecureString', 'System.Security.SecureString'));
    for (const Password of [node, node.toJS()]) {
      expect(faultOf({ Password }, { languageMode, highFidelity: true })).toMatchObject({
        code: 'UNSUPPORTED_VALUE',
        path: 'Password',
      });
    }
  },
);

test.each(['securestring', 'Security.SecureString', 'securestring[]', 'pscredential'])(
  'a cast to %s is refused, and does not show its value',
  (type) => {
    expect(() => cast(type, 'hunter2')).toThrow(/^PowerShell casts nothing to(?!.*hunter2)/);
  },
);

test('code that is written as a string gets a warning with its paths', () => {
  const warningsOf = (value, options = {}) => {
    const warnings: string[] = [];
    stringify(value, { ...options, onWarning: (w) => warnings.push(`${w.code} ${w.message}`) });
    return warnings;
  };
  const block = cast('scriptblock', '$_ -gt 1');
  const value = { Test: block, Rules: ['a', block], Home: nodeOf(leaf('unresolved', '$HOME')) };
  const source = expect.stringMatching(/^CODE_AS_TEXT .*not evaluated.* at Home\./);
  expect(warningsOf(value).sort()).toEqual([
    expect.stringMatching(/^CODE_AS_TEXT .* at Test, Rules\[1\]\..*'constrained'/),
    source,
  ]);
  expect(warningsOf(value, { languageMode: 'constrained' })).toEqual([source]);
  expect(warningsOf(Array(25).fill(block))).toEqual([expect.stringContaining('[9] and 15 more')]);
});
