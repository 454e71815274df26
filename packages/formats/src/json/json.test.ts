import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asJson, converted, refusal } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';

const throughPsd1 = (json, options = {}) =>
  asJson('psd1', converted('json', 'psd1', json, options));

describe('without loss', () => {
  test.each([
    '{"b":1,"10":2,"2":3,"a":4}',
    '{"__proto__":{"constructor":1},"":2}',
    '[9007199254740993,-9223372036854775808,18446744073709551615]',
    '[0.1,1.0,-0.0,1.10,1e+21,5e-324,1.7976931348623157e+308]',
    '[0.1234567890123456789012345678,12345678901234567.89]',
    '[[],[[]],[null],[[1,2]],{"Owners":[]}]',
    '["\\u0000\\r\\n\\ud800","today’s $pit"]',
    '"text"',
    'null',
  ])('%s', (json) => {
    expect(asJson('json', json)).toBe(json);
    expect(throughPsd1(json)).toBe(json);
  });

  test('an integer beyond every fixed width', () => {
    const json = `[${'123456789'.repeat(5)}]`;
    expect(asJson('json', json)).toBe(json);
    expect(throughPsd1(json, { languageMode: 'full' })).toBe(json);
  });

  test('-0 keeps its sign', () => {
    expect(throughPsd1('[-0]')).toBe('[-0.0]');
  });

  test('a double printed with more digits than it needs is that double', () => {
    expect(asJson('json', '4.9406564584124654e-324')).toBe('5e-324');
  });

  test('a date keeps its ticks', () => {
    expect(asJson('psd1', "[datetime]'2024-02-29T01:02:03.1234567'")).toBe(
      '"2024-02-29T01:02:03.1234567"',
    );
  });

  test('any JSON value', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
        expect(JSON.parse(converted('json', 'json', json))).toEqual(JSON.parse(json));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each(windowsForms('{\n  // Größe\n  "é": [1, 2,], /* c */\n}\n'))(
  'saved as %s',
  (_, bytes) => {
    expect(asJson('json', bytes)).toBe('{"é":[1,2]}');
  },
);

test('layout', () => {
  const data = { a: [1, { b: [] }], c: {} };
  const json = JSON.stringify(data);
  expect(converted('json', 'json', json)).toBe(`${JSON.stringify(data, null, 2)}\n`);
  expect(converted('json', 'json', json, { indent: '\t', newline: '\r\n' })).toBe(
    `${JSON.stringify(data, null, '\t')}\n`.replaceAll('\n', '\r\n'),
  );
  expect(converted('json', 'json', json, { expandDepth: 0 })).toBe(
    '{"a": [1, {"b": []}], "c": {}}\n',
  );
});

test.each([
  ['', /:1:1: .*no JSON value/],
  ['{"a": 1,\n "a": 2}', /:2:2: .*'a' is already used at line 1, column 2/],
  ['{"a": [1, 2', /:1:7: .*\[ is never closed/],
  ["{'a': 1}", /:1:2: .*double quotes/],
  ['{"a": NaN}', /:1:7: .*NaN and Infinity/],
  ['[True]', /:1:2: .*true, false and null/],
  ['```json\n[]\n```', /:1:1: .*Markdown/],
  ['@{ a = 1 }', /format 'psd1'/],
  ['{"a":\u00a01}', /:1:6: .*no-break space/],
  ['{"a": 007}', /cannot start with 0/],
  ['{"a": 1 "b": 2}', /:1:9: .*comma/],
  ['["C:\\Users"]', /:1:2: .*backslash/],
  ['[1]\n[2]', /:2:1: .*format 'jsonl'/],
  ['[1e999]', /:1:2: .*exactly/],
  ['[1e-999]', /:1:2: .*exactly/],
  ['[3.14159265358979323846264338327950288]', /exactly/],
  ['['.repeat(100_000), /:1:257: .*maxDepth/],
])('bad input %#', (json, message) => {
  expect(refusal('json', 'psd1', json)).toMatch(message);
});

test('nesting beyond the call stack is an ordinary error', () => {
  const json = '['.repeat(100_000) + ']'.repeat(100_000);
  expect(refusal('json', 'json', json, { maxDepth: 200_000 })).toMatch(/MAX_DEPTH/);
});

test('keys that differ by case are refused only where they collide', () => {
  const json = '{"Pot":{"Size":1,"size":2}}';
  expect(refusal('json', 'psd1', json)).toMatch(/'Size' and 'size'.*at Pot/);
  expect(asJson('json', json)).toBe(json);
});

test.each([
  ["@{ a = 1, [double]'NaN' }", /NaN.*\(at a\[1\]\)/],
  ["@{ 'x y' = [double]'-Infinity' }", /-Infinity.*\(at 'x y'\)/],
  ["@{ a = @{ (1) = 'x'; '1' = 'y' } }", /1 and '1'.*\(at a\)/],
])('JSON cannot hold %s', (text, message) => {
  expect(refusal('psd1', 'json', text)).toMatch(message);
});

test('the dates of Windows PowerShell are strings, unless windowsDates is set', () => {
  const text = '{"\\/Date(0)\\/": ["\\/Date(0)\\/", "Date(0)"]}';
  expect(asJson('json', text)).toBe('{"/Date(0)/":["/Date(0)/","Date(0)"]}');
  const dated = '{"/Date(0)/":["1970-01-01T00:00:00.0000000Z","Date(0)"]}';
  expect(asJson('json', text, { windowsDates: true })).toBe(dated);
  expect(asJson('jsonl', text, { windowsDates: true })).toBe(`[${dated}]`);
  expect(refusal('json', 'psd1', '["/Date(253402300800000)/"]', { windowsDates: true })).toMatch(
    /^:1:2: .*years 1 to 9999/,
  );
});
