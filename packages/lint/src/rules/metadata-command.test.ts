import { expect, test } from 'vitest';
import { check } from '../check.js';

const codes = (text, file?: string) => check(text, { file }).map(({ code }) => code);

test.each([
  ['@{ a = ConsoleColor Red; b = Split-Path $PSScriptRoot }', ['METADATA_COMMAND']],
  ['PSObject @{ a = 1 }', ['METADATA_COMMAND']],
  ["PSObject @{ a = Rgb '1'; b = rgb '2' }", ['METADATA_COMMAND', 'METADATA_COMMAND']],
  ['PSObject @{ a = Guid x; b = Guid y }', ['METADATA_COMMAND', 'INVALID_VALUE', 'INVALID_VALUE']],
  ['PSObject @{ a = Get-Date }', ['METADATA_COMMAND', 'NOT_DATA']],
  ['@{ a = Split-Path a.b -Extension }', ['METADATA_COMMAND', 'VERSION_DIFFERENCE']],
  ['@{ a = Guid of the kiln }', ['NOT_DATA']],
  ["@{ ModuleVersion = '1.0'; PrivateData = PSObject @{} }", ['MANIFEST_LANGUAGE']],
  ['$root = Split-Path $PSScriptRoot\n@{ a = 1 }', []],
])('%j gets %j', (text, expected) => {
  expect(codes(text)).toEqual(expected);
});

test('Import-LocalizedData has no converters', () => {
  expect(codes('@{ a = ConsoleColor Red }', 'fr-FR/Help.psd1')).toEqual(['NOT_DATA']);
});

test.each(["@{ a = (Uri 'a:b') }", "Uri 'a:b'"])(
  'the advice for %s would not damage it',
  (text) => {
    expect(check(text).map(({ message }) => message)).toEqual([
      expect.stringMatching(/leave it as it is\.$/),
    ]);
  },
);
