import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { asJson, converted, refusal, withWarnings } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';

test.each([
  [
    '[no, on, y, 2024-01-02, 1:30, 1.2.3, 1_000]',
    '["no","on","y","2024-01-02","1:30","1.2.3","1_000"]',
  ],
  ['%YAML 1.1\n---\n[no]', '["no"]'],
  [
    '[true, False, ~, null, 0x1F, 0o17, +1, .5, 2., 1e3]',
    '[true,false,null,null,31,15,1,0.5,2.0,1000.0]',
  ],
  [
    '[1.10, 2.0, 123456789012345678901234567890123]',
    '[1.10,2.0,123456789012345678901234567890123]',
  ],
  ['b: 1\n10: 2\n2: 3\n__proto__:\n1.10: x', '{"b":1,"10":2,"2":3,"__proto__":null,"1.10":"x"}'],
  ['a: &x [1]\nb: *x', '{"a":[1],"b":[1]}'],
  [
    'a: &x {p: 1, q: 2}\nb: {<<: [*x, {r: 3, p: 0}], q: 4}',
    '{"a":{"p":1,"q":2},"b":{"p":1,"r":3,"q":4}}',
  ],
  ['"<<": 1', '{"<<":1}'],
  ['[!!str 1, !!binary AQI=]', '["1",[1,2]]'],
  ['a: 1\n---\nb: 2\n', '[{"a":1},{"b":2}]'],
  ['---\na: 1\n---\n', '{"a":1}'],
  ['a: 1\rb: 2\r', '{"a":1,"b":2}'],
  ['# nothing', 'null'],
])('reads %j', (yaml, json) => {
  expect(asJson('yaml', yaml)).toBe(json);
});

test('a version such as 1.10 keeps its digits in every format', () => {
  for (const to of ['psd1', 'json', 'jsonl', 'yaml', 'csv', 'ini', 'clixml']) {
    expect(converted('yaml', to, 'version: 1.10')).toContain('1.10');
  }
});

test('leading zeros are not lost in silence', () => {
  const { text, warnings } = withWarnings('yaml', 'jsonl', 'a: 1\nzip: 01234');
  expect(text).toBe('{"a":1,"zip":1234}\n');
  expect(warnings).toMatch(/^01234 on line 2 .*quotes/);
});

test.each(windowsForms('# Größe\né: C:\\new\\table\nb: |-\n  x\n  y\n'))(
  'saved as %s',
  (_, bytes) => {
    expect(asJson('yaml', bytes)).toBe('{"é":"C:\\\\new\\\\table","b":"x\\ny"}');
  },
);

test('writes exact numbers, and quotes text that some reader would take for another type', () => {
  const text =
    "@{ b = 1.10d; 2 = 9007199254740993; c = 'no', '1.10', -0.0, [double]'NaN'; d = @{} }";
  expect(converted('psd1', 'yaml', text)).toBe(
    'b: 1.10\n2: 9007199254740993\nc:\n  - "no"\n  - "1.10"\n  - -0.0\n  - .nan\nd: {}\n',
  );
});

test('any text survives, as a key and as a value', () => {
  const unit = fc.constantFrom(
    ...'ab1. \t\n\n\r:#-\'"\\|>&*!%?<=\0\x85\xa0\u2028\ufeff'.split(''),
    '\ud800',
    '---',
    '...',
  );
  const text = fc.string({ unit });
  fc.assert(
    fc.property(
      fc.oneof(text, fc.array(fc.dictionary(text, text, { noNullPrototype: true }))),
      (data) => {
        const yaml = converted('json', 'yaml', JSON.stringify(data));
        expect(parse(yaml)).toEqual(data);
        expect(JSON.parse(asJson('yaml', yaml))).toEqual(data);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

const aliasBomb = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);

test.each([
  ['a: 1\nb: [2', /^:2:\d+: /],
  ['a:\n\tb: 1', /:2:1: .*Tabs/],
  ['a: 1\na: 2', /:2:1: .*already used at line 1/],
  ['a: !Ref b', /:1:4: .*!Ref/],
  ['a: !!int b', /:1:4: /],
  ['a: !!set {b}', /tag/],
  ['a: *.txt', /:1:4: .*quotes/],
  ['a: &x [*x]', /:1:8: .*contains itself/],
  ['[a]: 1', /:1:1: .*key/],
  ['<<: 1', /Only maps/],
  [['a0: &a0 x', ...aliasBomb].join('\n'), /maxSize/],
  ['['.repeat(300) + ']'.repeat(300), /:1:257: .*maxDepth/],
  ['['.repeat(20_000) + ']'.repeat(20_000), /MAX_DEPTH/],
])('bad input %#', (yaml, message) => {
  expect(refusal('yaml', 'psd1', yaml)).toMatch(message);
});

test.each(['NaN', '-infinity', '=', '1,000', '(5)', '5-', 'tRUE', '2030-13-45', 'a\\tb'])(
  'the string %s is quoted for the readers that would take it for another value',
  (text) => expect(converted('json', 'yaml', `"${text}"`)).toBe(`"${text}"\n`),
);

test('an exponent comes with a point, as YAML 1.1 needs it', () => {
  const yaml = converted('json', 'yaml', '[1e-7, -2e21, 1.5e-9]');
  expect(yaml).toBe('- 1.0e-7\n- -2.0e+21\n- 1.5e-9\n');
  expect(asJson('yaml', yaml)).toBe('[1e-7,-2e+21,1.5e-9]');
});

test('a whole number can be tagged as a float', () => {
  expect(asJson('yaml', '[!!float 1, !!float "-20", 3]')).toBe('[1.0,-20.0,3]');
});

test.each(['[', '{a: ', '- ', '? '])('a long run of %j stops at the limit', (opening) => {
  expect(refusal('yaml', 'json', opening.repeat(500_000))).toMatch(/:1:\d+: .*MAX_DEPTH/);
});

test('the limit itself is read', () => {
  const block = Array.from({ length: 256 }, (_, level) => `${' '.repeat(level)}a:`).join('\n');
  expect(asJson('yaml', `${block} 1`)).toBe(`${'{"a":'.repeat(256)}1${'}'.repeat(256)}`);
});
