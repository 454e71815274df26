import { expect, test } from 'vitest';
import { detectFormat, formatOfFile } from './detect.js';

const SAMPLES = {
  psd1: [
    '@{}',
    '# a: b\n\n@(1)',
    '<# x #>\n@{}',
    '[ordered]@{}',
    '[int[]](1)',
    '[guid]::Empty',
    "'a'",
    '$true',
    '1,2,3',
    '-1.5, 2\n',
    '"a","b"',
    'data x {\n}',
    "ConvertFrom-StringData @'\na=b\n'@",
    '# only a comment',
    "@'\n#< CLIXML\n'@",
  ],
  json: [
    '{"a": 1}',
    '{\n"a": 1\n}',
    '[1]',
    '[true]',
    '[\n1]',
    '["a]"]',
    '[[1], 2,]',
    '// c\n{}',
    '12',
    '"a"',
    '{a: 1}',
    '[[1]]',
    '["a=[b]"]',
  ],
  jsonl: ['{"a": 1}\n{"a": 2}', '[1]\r\n[2]'],
  yaml: ['a: 1', '# c\na:\n  - 1', '---\n1', '- a', 'data:\n  a: 1', '"a b": x=1', "'a': 1, 2"],
  csv: [
    'a,b\n1,2',
    '"a";"b"\n"1";"2"',
    'a\tb\n1\t2',
    '#TYPE X\n"a"',
    'sep=|\na|b',
    '"a"\n"1"',
    'data,b\n1,2',
  ],
  ini: [
    'a = 1',
    'a = [b]',
    '[a]\nb=1',
    '[a.b c] ; d\ne=1',
    '; c\na=1',
    'a = b, c',
    'url=http://example.com: x',
  ],
  toml: ['a = [1]', '[a]\nb = { c = 1 }', '[[a]]\nb = 1', '"a b" = 1', 'a = """\nb"""'],
  'objects-xml': ['<Objects />', '<?xml version="1.0"?>\r\n<!-- a - b -->\r\n<Objects>'],
  clixml: [
    '<Objs/>',
    '#TYPE X\n"a"\n#< CLIXML\n<Objs>',
    '<?xml version="1.0"?>',
    '#< CLIXML\r\n<Objs>',
    'Note: hello\n#< CLIXML\n<Objs>',
  ],
};

test.each(
  Object.entries(SAMPLES).flatMap(([format, texts]) => texts.map((text) => [text, format])),
)('%j is %s', (text, format) => {
  expect(detectFormat(text)).toBe(format);
});

test.each(['', ' \n', 'hello there', 'Hello, world\n', '[a, b]'])('%j is nothing known', (text) => {
  expect(detectFormat(text)).toBeUndefined();
});

test('an extension counts in any case', () => {
  expect(['A.PSD1', 'a.b.Yml', 'a.txt', 'json'].map(formatOfFile)).toEqual([
    'psd1',
    'yaml',
    undefined,
    undefined,
  ]);
});

test.each([
  ['a.toml', 'a = 1', 'toml', []],
  ['a.ini', 'a = [1]', 'ini', []],
  ['a.xml', '<Objects />', 'objects-xml', []],
  ['a.xml', '<Objs />', 'clixml', []],
  ['a.xml', 'a = 1', 'clixml', []],
  ['a.conf', 'a = [1]', 'toml', []],
  ['a.conf', 'a = 1', 'ini', [expect.stringMatching(/taken for INI.*the format 'toml'/)]],
  ['config', 'a = b', 'ini', [expect.stringMatching(/taken for INI/)]],
  [undefined, 'a = 1', 'ini', [expect.stringMatching(/also TOML/)]],
  [undefined, 'a = b', 'ini', []],
])('%s with %j is %s', (file, text, format, expected) => {
  const warnings: string[] = [];
  const onWarning = ({ message }) => warnings.push(message);
  expect(detectFormat(text, { file, onWarning })).toBe(format);
  expect(warnings).toEqual(expected);
});
