import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseDocument } from '@psdata/editor';
import { parse, parseNode, type PSMap } from '@psdata/reader';
import { readDataFile } from '@psdata/reader/node';
import { describe, expect, test } from 'vitest';
import { codeOf, warningsOf } from './outcomes.js';
import {
  CODE_PAGE_TABLE,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_SIZE,
  expandingTo,
  nestedTables,
  nestedValue,
} from './samples.js';
import { scratchFile } from './scratch.js';

const OBJECT = '@{ a = [pscustomobject]@{ b = 1 } }';
const BYTE_ARRAY = '@{ a = [byte[]]@(1) }';

// All four take the reader's options.
describe.each([
  ['parse', parse],
  ['parseNode', (input, options?) => parseNode(input, options).toJS()],
  ['readDataFile', (input, options?) => readDataFile(scratchFile('a.psd1', input), options)],
  ['parseDocument', (input, options?) => parseDocument(input, options).get('')],
])('%s', (name, read) => {
  test.each([
    [undefined, OBJECT, { b: 1 }],
    [{ languageMode: 'full' }, OBJECT, { b: 1 }],
    [{ languageMode: 'constrained' }, BYTE_ARRAY, new Uint8Array([1])],
    [{ languageMode: 'restricted' }, '@{ a = 2 * 1KB }', 2048],
    [undefined, '@{ a = $PSEdition }', 'Core'],
    [{ version: '7' }, '@{ a = $PSEdition }', 'Core'],
    [{ version: '5.1' }, '@{ a = $PSEdition }', 'Desktop'],
    [{ variables: { cone: 6, 'env:ARCH': 'arm' } }, '@{ a = $Cone, $env:ARCH }', [6, 'arm']],
    [{ variables: { env: { ARCH: 'arm' } } }, '@{ a = $env:ARCH, $env:NONE }', ['arm', null]],
    [{ unresolved: 'keep' }, '@{ a = Get-Date }', 'Get-Date'],
    [undefined, CODE_PAGE_TABLE, 'é'],
    [undefined, Buffer.from("@{ a = 'é' }"), 'é'],
    [undefined, Buffer.from("@{ a = 'é' }", 'utf16le'), 'é'],
    [{ encoding: 'windows-1251' }, CODE_PAGE_TABLE, 'й'],
    [undefined, nestedTables(DEFAULT_MAX_DEPTH), nestedValue(DEFAULT_MAX_DEPTH - 1)],
    [undefined, expandingTo(DEFAULT_MAX_SIZE - 1000), false],
  ])('reads with %j (%#)', (options, input, a) => {
    expect(read(input, options as never)).toEqual({ a });
  });

  test.each([
    [{ languageMode: 'constrained' }, OBJECT, 'LANGUAGE_MODE'],
    [{ languageMode: 'restricted' }, "@{ a = [version]'1.0' }", 'LANGUAGE_MODE'],
    [undefined, '@{ a = $env:PATH }', 'UNKNOWN_VARIABLE'],
    [{ unresolved: 'error' }, '@{ a = $b }', 'UNKNOWN_VARIABLE'],
    [{ maxDepth: 2 }, nestedTables(3), 'MAX_DEPTH'],
    [undefined, nestedTables(DEFAULT_MAX_DEPTH + 1), 'MAX_DEPTH'],
    [{ maxSize: 5 }, '@{ a = 1 }', 'MAX_SIZE'],
    [undefined, expandingTo(DEFAULT_MAX_SIZE + 1), 'MAX_SIZE'],
  ])('refuses with %j (%#)', (options, input, code) => {
    expect(codeOf(() => read(input, options as never))).toBe(code);
  });

  test('onWarning', () => {
    expect(warningsOf((options) => read(CODE_PAGE_TABLE, options))).toContain('ENCODING_GUESSED');
  });

  if (name !== 'parseNode') {
    test('mapAs', () => {
      expect(read('@{ 1 = 2 }', { mapAs: 'object' })).toEqual({ 1: 2 });
      expect(read('@{ 1 = 2 }', { mapAs: 'map' })).toEqual(new Map([[1, 2]]));
    });
  }
});

test.each([
  ['', null],
  ['1; 2', [1, 2]],
  ['$table = @{ a = 1 }', { a: 1 }],
  ["data { ConvertFrom-StringData 'a = b' }", { a: 'b' }],
  ["if ($false) { 1 } else { Join-Path 'a' 'b' }", 'a/b'],
  ['{Get-Date}', 'Get-Date'],
])('parse(%j)', (text, value) => expect(parse(text)).toEqual(value));

test('parseNode gives types and ranges', () => {
  const root = parseNode('@{ 7 = 1.10d; b = $c }', { unresolved: 'keep' }) as PSMap;
  expect(root.get(7)).toMatchObject({
    type: 'System.Decimal',
    value: '1.10',
    range: { start: 7, end: 12 },
    key: { type: 'System.Int32', value: 7, range: { start: 3, end: 4 } },
  });
  expect(root.get('b')).toMatchObject({ type: 'unresolved', value: '$c' });
});

test('readDataFile takes a path or a URL, and supplies $PSScriptRoot', () => {
  const file = scratchFile('a.psd1', '$PSScriptRoot');
  expect(readDataFile(file)).toBe(dirname(file));
  expect(readDataFile(pathToFileURL(file))).toBe(dirname(file));
  expect(readDataFile(file, { variables: { PSScriptRoot: 'given' } })).toBe('given');
});

test('readDataFile passes on an error of the file system', () => {
  expect(() => readDataFile(scratchFile('missing.psd1'))).toThrow(
    expect.objectContaining({ code: 'ENOENT' }),
  );
});
