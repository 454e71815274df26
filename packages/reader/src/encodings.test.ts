import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { parse } from './index.js';
import { readDataFile } from './node.js';

const TEXT = "@{\n  Größe = 'café 🔥'\n}\n";
const VALUE = { Größe: 'café 🔥' };

const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': (text) =>
    Buffer.from(
      Uint32Array.from(text, (character: string) => character.codePointAt(0) ?? 0).buffer,
    ),
  'utf-32be': (text) => ENCODERS['utf-32le'](text).swap32(),
};

describe.each(Object.entries(ENCODERS))('%s', (encoding, encode) => {
  test.each(['', '\ufeff'])('is detected, with the BOM %j', (bom) => {
    const onWarning = vi.fn();
    expect(parse(encode(bom + TEXT), { onWarning })).toEqual(VALUE);
    expect(onWarning).not.toHaveBeenCalled();
  });

  test('is detected when the text starts with a curly quote', () => {
    expect(parse(encode('‘a’'))).toBe('a');
  });

  test('is an error at the place where it is cut', () => {
    const bytes = encode("\ufeff@{\n a = '🔥").subarray(0, -1);
    expect(() => parse(bytes, { encoding })).toThrow(
      expect.objectContaining({ code: 'INVALID_ENCODING', line: 2, column: 7 }),
    );
  });
});

test('Windows-1252 is read with a warning, its curly quotes included', () => {
  const onWarning = vi.fn();
  expect(parse(Buffer.from('\x91caf\xe9 \x80\x92', 'latin1'), { onWarning })).toBe('café €');
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ code: 'ENCODING_GUESSED' }),
  );
});

test('one stray byte in UTF-8 is an error there, not a reason to misread the rest', () => {
  const bytes = Buffer.concat([Buffer.from("'Größe "), Buffer.of(0xe9), Buffer.from("'")]);
  expect(() => parse(bytes)).toThrow(
    expect.objectContaining({ code: 'INVALID_ENCODING', column: 8 }),
  );
});

test('a named encoding is used, unless there is a BOM', () => {
  expect(parse(Buffer.from("'\xcf\xe5\xf7\xfc'", 'latin1'), { encoding: 'windows-1251' })).toBe(
    'Печь',
  );
  expect(parse(Buffer.from("\ufeff'é'"), { encoding: 'windows-1251' })).toBe('é');
});

test.each([
  ['CRLF', "@{\r\n A = 'x' # c\r\n B = -1, $true\r\n}"],
  ['CR', "@{\r A = 'x' # c\r B = -1, $true\r}"],
  ['mixed line ends', "@{\n A = 'x' # c\r B = -1,\r\n$true\n}"],
  ['a word processor', '@{\u00a0A\u00a0=\u2009“x”; B = –1, $TRUE }'],
])('text from %s equals the clean text', (_, text) => {
  expect(parse(text)).toEqual({ A: 'x', B: [-1, true] });
});

describe('readDataFile', () => {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-'));
  const file = join(folder, 'Kiln.psd1');
  writeFileSync(file, '"$PSScriptRoot/pot.ps1xml"');
  afterAll(() => rmSync(folder, { recursive: true }));

  test('supplies $PSScriptRoot unless it is given', () => {
    expect(readDataFile(file)).toBe(`${folder}/pot.ps1xml`);
    expect(readDataFile(pathToFileURL(file), { variables: { psscriptroot: '/srv' } })).toBe(
      '/srv/pot.ps1xml',
    );
  });

  test('names the file in an error', () => {
    expect(() => readDataFile(file, { maxSize: 5 })).toThrow(
      expect.objectContaining({ code: 'MAX_SIZE', file }),
    );
  });
});

test.each([
  ['cp850', [0x9b], 'ø'],
  ['437', [0x9b], '¢'],
  ['IBM00858', [0xd5], '€'],
  ['cp932', [0x93, 0xfa], '日'],
  ['949', [0x81, 0x41], '갂'],
  ['65001', [0xc3, 0xb8], 'ø'],
  ['28605', [0xa4], '€'],
])('the code page %s', (encoding, bytes, text) => {
  expect(parse(Uint8Array.of(0x27, ...bytes, 0x27), { encoding })).toBe(text);
});

test('half a character of a code page, and a number that is no code page, are errors', () => {
  expect(() => parse(Uint8Array.of(0x27, 0x93), { encoding: '932' })).toThrow(/column 2/);
  expect(() => parse(Uint8Array.of(0x31), { encoding: '851' })).toThrow(/not known/);
});

test.each([
  ['utf8NoBOM', [0x37]],
  ['utf8BOM', [0x37]],
  ['Unicode', [0x37, 0]],
  ['BigEndianUnicode', [0, 0x37]],
  ['BigEndianUTF32', [0, 0, 0, 0x37]],
])("PowerShell's name %s", (encoding, bytes) => {
  expect(parse(Uint8Array.from(bytes), { encoding })).toBe(7);
});
