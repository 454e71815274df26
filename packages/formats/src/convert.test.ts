import { describe, expect, test } from 'vitest';
import * as csv from './csv/index.js';
import { convert, formats, read, readNode, write } from './index.js';
import * as json from './json/index.js';

const NAMES = Object.keys(formats) as (keyof typeof formats)[];
const failure = (fields) => expect.objectContaining({ name: 'PSDataError', ...fields });

test('the format is the option, else the extension, else the content', () => {
  expect(read('a: 1')).toEqual({ a: 1 });
  expect(read('a=1', { file: 'C:\\kiln\\a.YML' })).toBe('a=1');
  expect(read('a=1', { file: 'a.yml', format: 'ini' })).toEqual({ a: '1' });
  expect(read('a=1', { file: 'a.txt' })).toEqual({ a: '1' });
  expect(write({ a: 1, b: 2 }, { file: 'a.tsv' })).toBe('"a"\t"b"\n"1"\t"2"\n');
});

test('read gives plain values, and readNode keeps types and order', () => {
  const text = '{"b": 9007199254740993, "1": 1.10}';
  expect(read(text)).toEqual({ b: 9007199254740993n, 1: 1.1 });
  expect([...(read(text, { mapAs: 'map' }) as Map<string, unknown>).keys()]).toEqual(['b', '1']);
  expect(write(readNode(text), { format: 'psd1', expandDepth: 0 })).toBe(
    "@{ b = 9007199254740993; '1' = 1.10d }\n",
  );
});

describe.each(NAMES)('%s', (format) => {
  const row = { Name: 'Größe' };
  const data = format === 'csv' || format === 'jsonl' ? [row, row] : row;
  // Every other format is detected.
  const named = format === 'variables' ? { format } : {};

  test('a plain value is read back from text, from text with a BOM and from bytes', () => {
    const text = write(data, { format });
    for (const input of [text, `\ufeff${text}`, new TextEncoder().encode(text)])
      expect(read(input, named)).toEqual(data);
  });

  test('has a subpath', async () => {
    const { default: manifest } = await import('../package.json', { with: { type: 'json' } });
    const subpath = await import(`./${format}/index.ts`);
    expect(manifest.exports[`./${format}`]['@psdata/source']).toBe(`./src/${format}/index.ts`);
    expect(Object.keys(subpath)).toEqual(['read', 'readNode', 'write']);
    expect(subpath.read(subpath.write(data))).toEqual(data);
  });

  test('a guessed encoding gets one warning', () => {
    const codes: string[] = [];
    const bytes = Buffer.from(write(data, { format }), 'latin1');
    // TOML this plain would be taken for INI, with a warning of its own.
    const options = format === 'toml' ? { format } : named;
    expect(read(bytes, { ...options, onWarning: ({ code }) => codes.push(code) })).toEqual(data);
    expect(codes).toEqual(['ENCODING_GUESSED']);
  });

  test('a value that contains itself is refused', () => {
    const loop: Record<string, unknown> = {};
    loop.self = loop;
    expect(() => write(loop, { format })).toThrow(failure({ code: 'CYCLE', path: 'self' }));
  });
});

test('with psd1 output languageMode is about the output, and else about the input', () => {
  const text = "[version]'1.2'";
  expect(convert(text, { to: 'psd1', languageMode: 'restricted' })).toBe("'1.2'\n");
  expect(() => convert(text, { to: 'json', languageMode: 'restricted' })).toThrow(
    failure({ code: 'LANGUAGE_MODE' }),
  );
});

test("in convert, the file is the input's", () => {
  expect(convert('a\tb\n1\t2', { file: 'a.tsv', to: 'csv' })).toBe('"a","b"\n"1","2"\n');
});

test("an error names the file, and keeps the error of the format's library", () => {
  expect(() => read('a: [', { file: 'a.yaml' })).toThrow(
    failure({
      file: 'a.yaml',
      line: 1,
      cause: expect.objectContaining({ name: 'YAMLParseError' }),
    }),
  );
  expect(() => csv.read('a,b\n"1')).toThrow(
    failure({ line: 2, cause: expect.objectContaining({ code: 'CSV_QUOTE_NOT_CLOSED' }) }),
  );
});

test('content of no known format is an error that names the option', () => {
  expect(() => read('hello there')).toThrow(/option format: psd1, json/);
  expect(() => convert('hello there', { to: 'json' })).toThrow(/option from: psd1, json/);
});

test.each([
  [/input/, () => read({})],
  [/options/, () => read('1', 'json')],
  [/options/, () => json.write(1, null)],
  [/format/, () => read('1', { format: 'constructor' })],
  [/format/, () => write(1)],
  [/format/, () => write(1, { file: 'a.txt' })],
  [/option to/, () => convert('1')],
  [/option from/, () => convert('1', { from: 'yml', to: 'json' })],
  [/named by from/, () => convert('1', { format: 'yaml', to: 'json' })],
  [/named by format/, () => read('1', { from: 'yaml' })],
  [/file/, () => read('1', { file: 1 })],
  [/mapAs/, () => read('1', { mapAs: 'set' })],
  [/maxSize/, () => json.write(1, { maxSize: '1MB' })],
  [/indent/, () => json.write(1, { indent: '--' })],
  [/indent/, () => write(1, { format: 'yaml', indent: '\t' })],
  [/expandDepth/, () => json.write(1, { expandDepth: -2 })],
  [/newline/, () => write({}, { format: 'ini', newline: 'crlf' })],
  [/delimiter/, () => csv.read('a', { delimiter: 'tab' })],
  [/delimiter/, () => csv.write([], { delimiter: '"' })],
  [/stream/, () => read('<Objs/>', { stream: 'stderr' })],
])('a bad argument is an error that matches %s', (message, call) => {
  expect(call).toThrow(
    failure({ code: 'INVALID_OPTION', message: expect.stringMatching(message) }),
  );
});
