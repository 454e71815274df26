// What the text sets is compared with PowerShell in packages/conformance/test/variables.
import { expect, test } from 'vitest';
import { cast, stringifyVariables } from '../index.js';

const failure = (fields) => expect.objectContaining({ name: 'PSDataError', ...fields });

test.each([
  [{}, {}, ''],
  [{ a: "it's $x", b: undefined, c: null }, {}, "$a = 'it''s $x'\n$c = $null"],
  [{ a: [1, 2] }, { indent: 1, newline: '\r\n' }, '$a = @(\r\n 1,\r\n 2\r\n)'],
  [{ a: [1, 2], b: 3 }, { expandDepth: -1 }, '$a=@(1,2)\n$b=3'],
  [{ bb: 1, a: 2, long: undefined }, { align: true, sortKeys: true }, '$a  = 2\n$bb = 1'],
  [{ 'a-b': 1, '{`}': 2 }, {}, '${a-b} = 1\n${`{```}} = 2'],
  [new Map([[80, 'web']]), {}, "$80 = 'web'"],
  [{ a: cast('version', '1.2') }, {}, "$a = [version]'1.2'"],
  [{ a: cast('version', '1.2') }, { languageMode: 'restricted' }, "$a = '1.2'"],
  [cast('pscustomobject', { PSTypeName: 'Kiln', a: 1 }), {}, '$a = 1'],
  [{ a: 1, b: 2 }, { replacer: ['b'] }, '$b = 2'],
  [{ a: 1, b: 2 }, { replacer: (key, value) => (key === 'a' ? undefined : value) }, '$b = 2'],
])('case %# is laid out', (map, options, text) => {
  expect(stringifyVariables(map, options)).toBe(text);
});

test.each([[[1]], ['a'], [null], [undefined]])('%j is no map', (value) => {
  expect(() => stringifyVariables(value)).toThrow(failure({ code: 'UNSUPPORTED_VALUE', path: '' }));
});

test.each(['', 'a\nb', 'host', 'true', '_', 'OFS', 'PSScriptRoot', 'env:Path', 'C:\\a.txt'])(
  '%j cannot name a variable',
  (name) => {
    expect(() => stringifyVariables({ [name]: 1 })).toThrow(failure({ code: 'INVALID_KEY' }));
  },
);

test.each([
  [{ a: 1, A: 2 }, {}, { code: 'DUPLICATE_KEY', path: '' }],
  [{ a: { b: [Symbol()] } }, {}, { code: 'UNSUPPORTED_VALUE', path: 'a.b[0]' }],
  [{ a: [[1]] }, { maxDepth: 2 }, { code: 'MAX_DEPTH', path: 'a[0]' }],
  [{ a: 'x'.repeat(9), b: 'x'.repeat(9) }, { maxSize: 30 }, { code: 'MAX_SIZE' }],
])('fault %# has its code and its path', (map, options, fields) => {
  expect(() => stringifyVariables(map, options)).toThrow(failure(fields));
});

test('one warning names all code that is written as text', () => {
  const messages: string[] = [];
  const block = cast('scriptblock', '1');
  const onWarning = ({ message }) => messages.push(message);
  stringifyVariables({ a: block, b: [block] }, { languageMode: 'restricted', onWarning });
  expect(messages).toEqual([expect.stringContaining('at a, b[0].')]);
});
