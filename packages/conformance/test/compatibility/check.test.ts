import { check } from '@psdata/editor';
import { stringify } from '@psdata/writer';
import { expect, test } from 'vitest';
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_SIZE,
  expandingTo,
  latin1,
  nestedTables,
  TOO_MANY_KEYS,
} from './samples.js';

// A later release may find more, so no test here lists all the findings of a text.
const codesOf = (input, options?) => check(input, options).map(({ code }) => code);
const manifest = (entries) => `@{ ModuleVersion = '1.0'; ${entries} }`;

test.each<[string, string, string | Uint8Array, object?]>([
  ['SYNTAX_ERROR', 'error', '@{ a = '],
  ['DUPLICATE_KEY', 'error', '@{ a = 1; A = 2 }'],
  ['INVALID_VALUE', 'error', "@{ a = [int]'x' }"],
  ['NOT_DATA', 'error', "@{ a = [guid]'ffffffff-ffff-ffff-ffff-ffffffffffff' }"],
  ['UNREADABLE_ENCODING', 'error', Buffer.from('@{ a = 1 }', 'utf16le')],
  ['INVALID_BYTES', 'warning', latin1("\xef\xbb\xbf@{ a = '\xff' }")],
  ['MISSING_BOM', 'warning', Buffer.from("@{ a = 'é' }")],
  ['NUMBER_KEY', 'warning', '@{ 007 = 1 }'],
  ['VERSION_DIFFERENCE', 'warning', '@{ a = 0b1 }'],
  ['FLATTENED_LIST', 'warning', '@{ a = @(@(1, 2)) }'],
  ['DATA_FILE_LANGUAGE', 'warning', '@{ a = 1 + 1 }'],
  ['DATA_FILE_ROOT', 'warning', '@{ a = 1 }\n@{ b = 2 }'],
  ['DATA_FILE_LIMIT', 'warning', stringify(TOO_MANY_KEYS)],
  ['NOT_CHECKED', 'warning', expandingTo(DEFAULT_MAX_SIZE + 1)],
  ['MANIFEST_LANGUAGE', 'error', manifest('PrivateData = { 1 }')],
  ['MANIFEST_ROOT', 'error', '1', { manifest: true }],
  ['MANIFEST_UNKNOWN_KEY', 'error', manifest("FunctionToExport = 'a'")],
  ['MANIFEST_MISSING_VERSION', 'error', "@{ RootModule = 'Kiln.psm1' }"],
  ['MANIFEST_INVALID_VALUE', 'error', manifest("GUID = 'x'")],
  ['MANIFEST_TWO_ROOT_MODULES', 'error', manifest("RootModule='a.psm1'; ModuleToProcess='b.psm1'")],
  ['MANIFEST_WILDCARD', 'error', manifest("RootModule = '*.psm1'")],
  ['MANIFEST_FILE_TYPE', 'error', manifest("TypesToProcess = 'Kiln.txt'")],
  ['MANIFEST_MODULE_SPEC', 'error', manifest("RequiredModules = @{ ModuleName = 'Clay' }")],
  [
    'MANIFEST_FEATURE_NAME',
    'error',
    manifest(
      "PrivateData = @{ PSData = @{ ExperimentalFeatures = @(@{ Name = 'Clay.Soak'; Description = 'a' }) } }",
    ),
    { file: 'Kiln.psd1' },
  ],
  ['MANIFEST_ROOT_MODULE_TYPE', 'warning', manifest("RootModule = 'Kiln.ps1'")],
  ['MANIFEST_EDITIONS_VERSION', 'warning', manifest("CompatiblePSEditions = 'Core'")],
  ['MANIFEST_UNKNOWN_EDITION', 'warning', manifest("CompatiblePSEditions = 'Stone'")],
  ['MANIFEST_UNQUOTED_VERSION', 'warning', '@{ ModuleVersion = 1.10 }'],
  ['MANIFEST_DEPRECATED_KEY', 'warning', manifest("ModuleToProcess = 'Kiln.psm1'")],
  ['MANIFEST_FILE_NAME', 'warning', manifest(''), { file: 'Kiln.txt', manifest: true }],
])('%s is a finding of severity %s', (code, severity, input, options) => {
  expect(check(input, options)).toContainEqual(expect.objectContaining({ code, severity }));
});

test('a finding has a place and a message', () => {
  const findings = check('@{ a = 1\n  A = 2 }', { file: 'a.psd1' });
  expect(findings.find(({ code }) => code === 'DUPLICATE_KEY')).toMatchObject({
    file: 'a.psd1',
    line: 2,
    column: 3,
    offset: 11,
    message: expect.stringMatching(/./),
  });
});

test.each([
  [{ manifest: true }, 'MANIFEST_MISSING_VERSION', '@{ a = 1 }'],
  [{ file: 'Kiln/Kiln.psd1' }, 'MANIFEST_MISSING_VERSION', "@{ Author = 'a'; Description = 'b' }"],
  // D7 and F7 are one letter in its two cases in Windows-1251, and two signs in Windows-1252.
  [{ encoding: 'windows-1251' }, 'DUPLICATE_KEY', latin1("@{ '\xd7' = 1; '\xf7' = 2 }")],
  [{ maxDepth: 2 }, 'NOT_CHECKED', nestedTables(DEFAULT_MAX_DEPTH)],
  [{ maxSize: 5 }, 'NOT_CHECKED', expandingTo(DEFAULT_MAX_SIZE - 1000)],
])('only with %j is there %s', (options, code, input) => {
  expect(codesOf(input)).not.toContain(code);
  expect(codesOf(input, options)).toContain(code);
});

test('manifest: false turns the manifest rules off', () => {
  expect(codesOf(manifest("GUID = 'x'"), { manifest: false })).not.toContain(
    'MANIFEST_INVALID_VALUE',
  );
});
