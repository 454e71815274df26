import fc from 'fast-check';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { asJson, converted, refusal } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';
import { PSDataError } from '../index.js';
import { read, readNode, write } from './index.js';

test.each([
  ['b = 1\n10 = 2\n2 = 3\n__proto__ = 4', '{"b":1,"10":2,"2":3,"__proto__":4}'],
  ['1.5 = 1.5\n"1".\'6\' = true', '{"1":{"5":1.5,"6":true}}'],
  ['a = [+1_000, 0xEf, 0o17, 0b11, -0, 1.10, +1e3]', '{"a":[1000,239,15,3,0,1.10,1000.0]}'],
  ['a = 9223372036854775807', '{"a":9223372036854775807}'],
  ['a = [ # "x = \n  { b = 1, c = [2] },\n  3,\n]\nd = 4', '{"a":[{"b":1,"c":[2]},3],"d":4}'],
  ['a = \'C:\\\'\nb = "\\"#"\n"" = \'\'', '{"a":"C:\\\\","b":"\\"#","":""}'],
  ['a = """\r\nx\r\n"""""\r\nb = 1', '{"a":"x\\n\\"\\"","b":1}'],
  ['[[a]]\nb = 1\n[[a]]\n[a.c]', '{"a":[{"b":1},{"c":{}}]}'],
])('%j is read', (text, json) => {
  expect(asJson('toml', text)).toBe(json);
});

test.each([
  ['2030-01-02 03:04:05.123456789z', 'DateTime', '2030-01-02T03:04:05.1234567Z'],
  ['2030-01-02T03:04', 'DateTime', '2030-01-02T03:04:00.0000000'],
  ['2030-01-02T03:04:05-07:00', 'DateTimeOffset', '2030-01-02T03:04:05.0000000-07:00'],
  ['2030-01-02', 'DateOnly', '2030-01-02'],
  ['03:04:05.5', 'TimeOnly', '03:04:05.5000000'],
  ['-inf', 'Double', -Infinity],
  ['+nan', 'Double', NaN],
])('%s is a %s, and stays one', (literal, type, value) => {
  const root = readNode(`a = ${literal} # note`);
  for (const node of [root, readNode(write(root))])
    expect(node).toMatchObject({ children: [{ type: `System.${type}`, value }] });
});

test.each([...windowsForms('[a]\nb = "é"\n'), ['CR', Buffer.from('[a]\rb = "é"\r')]])(
  'a file with %s is read',
  (_, bytes) => {
    expect(read(bytes)).toEqual({ a: { b: 'é' } });
  },
);

test.each([
  ['a = 2023-02-30', /^:1:5: There is no such date/],
  ['a = 1e999', /^:1:5: No PowerShell type/],
  ['a = 1\r\nb = kiln', /^:2:5: .*needs straight quotes.*'ini'/],
  ['a = "C:\\Kiln"', /^:1:9: .*single quotes/],
  ['```toml\na = 1\n```', /^:1:1: .*Markdown fence/],
  ['a\u00a0= 1', /^:1:2: .*no-break space/],
  ['a = 007', /^:1:5: .*keep the zeros/],
  ['a = 1\na = 2', /^:2:1: .*DUPLICATE_KEY/],
  [`a = ${'['.repeat(9999)}`, /^:1:260: .*MAX_DEPTH/],
  [`${'a.'.repeat(9999)}a = 1`, /\(at a\.a.*MAX_DEPTH/],
])('bad text %# is refused', (text, message) => {
  expect(refusal('toml', 'json', text)).toMatch(message);
});

test('values are written before tables, and a long array over lines', () => {
  const long = 'x'.repeat(50);
  const psd1 = `@{ a = @{ b = @{ 'c d' = 'C:\\e' } }; f = @{ g = 2.0 }, @{}; h = 1, @{ i = @() }; j = '${long}', '${long}' }`;
  expect(converted('psd1', 'toml', psd1).split('\n')).toEqual([
    'h = [1, { i = [] }]',
    ...['j = [', `  "${long}",`, `  "${long}",`, ']', ''],
    ...['[a.b]', `"c d" = 'C:\\e'`, ''],
    ...['[[f]]', 'g = 2.0', '', '[[f]]', ''],
  ]);
});

test.each([
  ['[1]', /holds a map.*at the root/],
  ['{"a": [{"b": null}]}', /no null.*at a\[0\]\.b/],
  ['{"a": 9223372036854775808}', /64 bits.*at a/],
  ['{"a": "\\ud800"}', /surrogate.*at a/],
])('%s cannot be written', (json, message) => {
  expect(refusal('json', 'toml', json)).toMatch(message);
});

const string = fc.string({ unit: fc.constantFrom(...'a1 é"\'\\#=[]{},.\n\r\t\0\x7f'.split('')) });
const { table } = fc.letrec((tie) => ({
  table: fc.dictionary(string, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    string,
    fc.integer(),
    fc.boolean(),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('table'),
  ),
}));

test('what is written is read back, by smol-toml too', () => {
  fc.assert(
    fc.property(table, (data) => {
      expect(read(write(data))).toEqual(data);
      expect(parse(write(data))).toEqual(data);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a damaged document is read, or refused with its line', () => {
  const text = 'a = [2030-01-02T03:04:05+01:00, { b = 03:04:05 }, 1.5]\n[c."d"]\ne = """f"""\n';
  for (let at = 0; at < text.length; at++) {
    for (const character of '"\'#(,=[]{}\n 0e') {
      try {
        read(text.slice(0, at) + character + text.slice(at + 1));
      } catch (error) {
        expect(error).toBeInstanceOf(PSDataError);
        expect(error).toHaveProperty('line', expect.any(Number));
      }
    }
  }
});
