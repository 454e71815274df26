import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asJson, converted, refusal, withWarnings } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';

test.each([
  ['a=\\\\server\\share\\\nb="C:\\new\\table"', { a: '\\\\server\\share\\', b: 'C:\\new\\table' }],
  ['[a.b]\nc.d = 1\n[a]\n', { 'a.b': { 'c.d': '1' }, a: {} }],
  ['a=true\nb=007\nc=\nd[]=x', { a: 'true', b: '007', c: '', 'd[]': 'x' }],
  ['; one\n  # two\n [ s ] ; three\n a = Server=x;Db=#1 ', { s: { a: 'Server=x;Db=#1' } }],
  ['a=" x "\nb="x.exe" "%1"', { a: ' x ', b: '"x.exe" "%1"' }],
  ['', {}],
])('reads %j', (ini, data) => {
  expect(asJson('ini', ini)).toBe(JSON.stringify(data));
});

test('keeps the order of number-like names, and the names of built-in properties', () => {
  expect(asJson('ini', '[__proto__]\n2=a\n1=b\n__proto__=c\n[constructor]\nname=d\n[0]')).toBe(
    '{"__proto__":{"2":"a","1":"b","__proto__":"c"},"constructor":{"name":"d"},"0":{}}',
  );
});

test.each(windowsForms('[Größe]\né=C:\\temp\n'))('saved as %s', (_, bytes) => {
  expect(asJson('ini', bytes)).toBe('{"Größe":{"é":"C:\\\\temp"}}');
});

test('what looks like a comment after a value is kept, with a warning', () => {
  const { text, warnings } = withWarnings('ini', 'jsonl', '\na=1 ; one');
  expect(text).toBe('{"a":"1 ; one"}\n');
  expect(warnings).toMatch(/line 2/);
});

test.each([
  ['[s]\na=1\nA=2', /:3:1: .*already used at line 2/],
  ['[s]\n[t]\n[S]', /:3:1: .*already used at line 1/],
  ['s=1\n[s]', /:2:1: .*already used/],
  ['a=1\nflag', /:2:1: .*key=value/],
  ['[s\na=1', /:1:1: /],
  ['[]', /:1:1: /],
  ['=1', /:1:1: /],
])('bad input %j', (ini, message) => {
  expect(refusal('ini', 'json', ini)).toMatch(message);
});

test('writes the values without a section first', () => {
  const json = '{"a.b": {"Path": "C:\\\\x;y", "On": true}, "top": 2.0, "empty": {}, "pad": " x"}';
  expect(converted('json', 'ini', json)).toBe(
    'top=2.0\npad=" x"\n\n[a.b]\nPath=C:\\x;y\nOn=true\n\n[empty]\n',
  );
});

test.each([
  ['[1]', /\(at the root\)/],
  ['{"a": [1]}', /a list.*\(at a\)/],
  ['{"a": {"b": {}}}', /a map.*\(at a\.b\)/],
  ['{"a": {"b": null}}', /null.*\(at a\.b\)/],
  ['{"a": "x\\n[admin]"}', /line breaks.*\(at a\)/],
  ['{"a=b": "c"}', /this key/],
  ['{";a": "c"}', /this key/],
  ['{"a]\\n[b": {}}', /section name/],
  ['{"a": 1, "A": 2}', /'a' and 'A'/],
])('INI cannot hold %s', (json, message) => {
  expect(refusal('json', 'ini', json)).toMatch(message);
});

test('what is written reads back the same', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'aaabbb =;#[]"\'\\.\t'.split('')),
    maxLength: 5,
  });
  fc.assert(
    fc.property(text, text, text, (section, key, value) => {
      const json = JSON.stringify({ [section]: { [key]: value } });
      let ini = '';
      try {
        ini = converted('json', 'ini', json);
      } catch (error) {
        expect(error).toMatchObject({ code: 'UNSUPPORTED_VALUE' });
        fc.pre(false);
      }
      expect(asJson('ini', ini)).toBe(json);
    }),
    { seed: 1, numRuns: 300 },
  );
});
