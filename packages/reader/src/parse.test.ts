import { describe, expect, test } from 'vitest';
import { parse, parseNode, type PSMap } from './index.js';

describe('plain values', () => {
  test('a table of 600 keys loads, in order', () => {
    const keys = Array.from({ length: 600 }, (_, index) => `k${599 - index}`);
    expect(
      Object.keys(parse<object>(`@{ ${keys.map((key) => `${key} = 1`).join('\n')} }`)),
    ).toEqual(keys);
  });

  test.each(['@{ __proto__ = @{ a = 1 } }', '[ordered]@{ __proto__ = @{ a = 1 } }'])(
    '%s has an own property',
    (text) => {
      const value = parse(text);
      expect(Object.entries(value as object)).toEqual([['__proto__', { a: 1 }]]);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    },
  );

  test.each(['', ' \r\n', '# nothing', '\ufeff'])('%j is null', (text) => {
    expect(parse(text)).toBeNull();
  });

  test.each([
    ['9007199254740993', 9007199254740993n],
    ['-0.0', -0],
    ['1.50d', 1.5],
    ['0.12345678901234567891d', '0.12345678901234567891'],
    ['[byte[]](1, 2)', Uint8Array.of(1, 2)],
    ["[datetimeoffset]'2030-01-02T03:00:00+01:00'", new Date('2030-01-02T02:00:00Z')],
    ["@{ OnDone = { 'cooled' } }", { OnDone: " 'cooled' " }],
    ['$settings = @{ a = 1 }', { a: 1 }],
    ["data Words { ConvertFrom-StringData 'a = b' }", { a: 'b' }],
    ["Join-Path 'C:\\Kiln' 'bin/up.dll'", 'C:\\Kiln\\bin\\up.dll'],
  ])('%s', (text, value) => {
    expect(parse(text)).toEqual(value);
  });

  test("mapAs: 'map' keeps the types and order of keys", () => {
    expect([
      ...parse<Map<unknown, unknown>>("@{ b = 1; 2 = 2; ('2') = 3 }", { mapAs: 'map' }),
    ]).toEqual([
      ['b', 1],
      [2, 2],
      ['2', 3],
    ]);
    expect(() => parse("@{ 2 = 2; ('2') = 3 }")).toThrow("mapAs: 'map'");
  });
});

describe('nodes', () => {
  test('a key has its type', () => {
    const [entry] = (parseNode('@{ 2U = 1 }') as PSMap).children;
    expect(entry?.key).toMatchObject({ type: 'System.UInt32', value: 2 });
  });

  test('each node has the range of its text', () => {
    const text = "@{ a = 'x'; b = 1 + 2; c = [int[]](1, 2); d = ConvertFrom-StringData 'e = f' }";
    const { children } = parseNode(text) as PSMap;
    const nodes = [...children, (children[3] as PSMap).get('e')];
    expect(nodes.map((node) => text.slice(node?.range?.start, node?.range?.end))).toEqual([
      "'x'",
      '1 + 2',
      '[int[]](1, 2)',
      "ConvertFrom-StringData 'e = f'",
      'f',
    ]);
  });

  test('an unknown type stays a label', () => {
    expect(parseNode("[Kiln.Cone]'Six'")).toMatchObject({ type: 'Kiln.Cone', value: 'Six' });
  });
});

describe('version', () => {
  test.each([
    ["if ($PSEdition -eq 'Core') { 'c.dll' } else { 'd.dll' }", 'c.dll', 'd.dll'],
    ['"`e`u{41}"', '\x1bA', 'eu{41}'],
    ['0x0FFFFFFFF', 4294967295, -1],
    ['Join-Path a b', 'a/b', 'a\\b'],
  ])('%s', (text, in7, in51) => {
    expect([parse(text), parse(text, { version: '5.1' })]).toEqual([in7, in51]);
  });

  test.each([
    '1 ? 2 : 3',
    '$null ?? 1',
    "'a=1'\n| ConvertFrom-StringData",
    "ConvertFrom-StringData 'a:1' -Delimiter :",
  ])('%j needs 7', (text) => {
    expect(parse(text)).toBeTruthy();
    expect(() => parse(text, { version: '5.1' })).toThrow();
  });
});

describe('variables', () => {
  const text = "if ($env:KILN_ARCH -eq 'arm') { 'a.dll' } else { 'x.dll' }";

  test.each([
    [{ 'env:KILN_ARCH': 'arm' }, 'a.dll'],
    [{ '$Env:kiln_arch': 'arm' }, 'a.dll'],
    [{ 'env:KILN_ARCH': null }, 'x.dll'],
    [{ env: { KILN_ARCH: 'arm' } }, 'a.dll'],
    [{ env: {} }, 'x.dll'],
  ])('%j gives %s', (variables, value) => {
    expect(parse(text, { variables })).toBe(value);
  });

  test('neither the real environment nor inherited properties are read', () => {
    expect(() => parse('$env:PATH')).toThrow('$env:PATH has no value');
    expect(() => parse('$constructor', { variables: {} })).toThrow('has no value');
  });

  test('a supplied table has members', () => {
    expect(
      parse('$PSVersionTable.psversion.Major', {
        variables: { PSVersionTable: { PSVersion: { Major: 7 } } },
      }),
    ).toBe(7);
  });
});

describe("unresolved: 'keep'", () => {
  test.each([
    ['@{ a = if ($env:X) { 1 } else { 2 }; b = 3 }', { a: 'if ($env:X) { 1 } else { 2 }', b: 3 }],
    ['@(1, "$x/y"; Get-Date -Utc)', [1, '"$x/y"', 'Get-Date -Utc']],
    ['[ordered]@{ $key = ,$x }', { $key: ['$x'] }],
    ['@{ a = @($x, 1) + 2; b = [string[]]@($x) }', { a: '@($x, 1) + 2', b: '[string[]]@($x)' }],
    ['[hashtable]@{ a = [array]@($x); b = 1 }', { a: ['$x'], b: 1 }],
    ['@{ a = if (@($x)) { 1 } }', { a: 'if (@($x)) { 1 }' }],
    ['$a = 1; if ($x) { $a = 2 }; $a', ['if ($x) { $a = 2 }', '$a']],
  ])('%s', (text, value) => {
    expect(parse(text, { unresolved: 'keep' })).toEqual(value);
  });

  test('marks the leaf, and does not hide faults of syntax or size', () => {
    expect(parseNode('$x', { unresolved: 'keep' })).toMatchObject({
      type: 'unresolved',
      value: '$x',
    });
    expect(() => parse('@(1,)', { unresolved: 'keep' })).toThrow('comma');
    expect(() => parse("'a' * 2000000000", { unresolved: 'keep' })).toThrow('maxSize');
  });
});
