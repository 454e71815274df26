import { describe, expect, test } from 'vitest';
import { parseDocument } from '../document.js';

function appended(text, path, item, options = {}) {
  const warnings: string[] = [];
  const document = parseDocument(text, { onWarning: ({ code }) => warnings.push(code) });
  document.append(path, item, options);
  return [Buffer.from(document.toBytes()).toString(), ...warnings];
}

const manifest = (entry = '') => `@{\n  ModuleVersion = '1.0'\n${entry && `  ${entry}\n`}}`;

describe('in a manifest', () => {
  test.each([
    ['', "RequiredModules = @('Flour')"],
    ['# RequiredModules = @()', "RequiredModules = @('Flour')"],
    ["RequiredModules = ''", "RequiredModules = @('Flour')"],
    ['RequiredModules = $null', "RequiredModules = @('Flour')"],
    ['RequiredModules = @{}', "RequiredModules = @('Flour')"],
    ["RequiredModules = 'Salt'", "RequiredModules = 'Salt', 'Flour'"],
    [
      "RequiredModules = @{ ModuleName = 'Salt'; ModuleVersion = '1.0' }",
      "RequiredModules = @{ ModuleName = 'Salt'; ModuleVersion = '1.0' }, 'Flour'",
    ],
  ])('%j is a list', (before, after) => {
    expect(appended(manifest(before), 'requiredmodules', 'Flour')).toEqual([manifest(after)]);
  });

  test('the tags are made with their tables', () => {
    const [text = ''] = appended(manifest("PrivateData = ''"), 'PrivateData.PSData.Tags', 'a');
    expect(parseDocument(text).get('PrivateData')).toEqual({ PSData: { Tags: ['a'] } });
  });

  test.each(['RequiredModule', 'Author', 'Tags', 'PrivateData.Tags', 'ModuleVersion.FileList'])(
    '%s is not made',
    (path) => {
      expect(() => appended(manifest(), path, 'a')).toThrow(
        expect.objectContaining({ code: 'NO_MATCH' }),
      );
    },
  );

  test.each([
    ['', ['EXPORTS_NARROWED']],
    ['FunctionsToExport = $null', ['EXPORTS_NARROWED']],
    ["FunctionsToExport = '*'", ['ALREADY_EXPORTED']],
    ["FunctionsToExport = 'Set-Kiln', 'get-*'", ['ALREADY_EXPORTED']],
    ["FunctionsToExport = 'Set-*'", []],
    ["FunctionsToExport = ''", []],
    ['FunctionsToExport = @()', []],
  ])('an export added to %j warns of %j', (entry, codes) => {
    expect(appended(manifest(entry), 'FunctionsToExport', 'Get-Kiln').slice(1)).toEqual(codes);
  });
});

describe('in another file', () => {
  test('a list is made where it is commented out, or with create', () => {
    expect(appended('@{\n  # L = @()\n}', 'L', 1)).toEqual(['@{\n  L = @(1)\n}']);
    expect(appended('@{ a = 1 }', 'b.L', 1, { create: true })).toEqual([
      '@{ a = 1; b = @{ L = @(1) } }',
    ]);
    expect(() => appended('@{ a = 1 }', 'FileList', 1)).toThrow(/no key FileList/);
  });

  test('an empty string is an item, and a table is no list', () => {
    expect(appended("@{ FileList = '' }", 'FileList', 'a')).toEqual(["@{ FileList = '', 'a' }"]);
    expect(() => appended('@{ L = @{} }', 'L', {}, { unique: true })).toThrow(/not a list/);
  });
});

test.each([
  ["'Salt', 'FLOUR'", 'Flour', true],
  ["'Flour'", 'Flour', true],
  ["@{ ModuleName = 'Flour'; ModuleVersion = '1.0' }", 'Flour', true],
  ["@(@{ a = 1; b = 'x', 'y' })", { B: ['X', 'y'], A: 1 }, true],
  ['@(@{ a = 1; b = 2 })', { a: 1 }, false],
  ["'1', 2", 1, false],
])('with unique, %s has %j: %s', (items, item, has) => {
  const text = manifest(`RequiredModules = ${items}`);
  expect(appended(text, 'RequiredModules', item, { unique: true })[0] === text).toBe(has);
});

test("a manifest's lone table keeps its edits when it becomes a list", () => {
  const document = parseDocument(manifest("RequiredModules = @{ ModuleName = 'Salt' }"));
  document.set('RequiredModules.ModuleVersion', '1.0');
  document.append('RequiredModules', 'Flour');
  expect(parseDocument(document.toBytes()).get('RequiredModules')).toEqual([
    { ModuleName: 'Salt', ModuleVersion: '1.0' },
    'Flour',
  ]);
});
