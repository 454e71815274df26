import { encodeText } from '@psdata/text';
import { describe, expect, test, vi } from 'vitest';
import { listDependencies } from './list-dependencies.js';
import { setDependency } from './set-dependency.js';

const manifest = (modules) => `@{ ModuleVersion = '1.0'; RequiredModules = ${modules} }`;
const info = (lines) => `<#PSScriptInfo\n${lines}\n#>\n`;
const fault = (code, more = {}) => expect.objectContaining({ code, ...more });

/** The dependencies with the text of their ranges. */
const listed = (text: string, file?: string) =>
  listDependencies(text, { file }).map(({ range, ...rest }) => ({
    ...rest,
    at: text.slice(range.start, range.end),
  }));

describe('listDependencies', () => {
  test('a manifest, whatever its other keys need', () => {
    const table = "@{ ModuleName = 'B'; ModuleVersion = '1.0' }";
    const others =
      "Author = $env:USER; PrivateData = @{ PSData = @{ ExternalModuleDependencies = 'a' } }";
    expect(listed(manifest(`'A', ${table}, "$PSScriptRoot/c.psd1"; ${others}`))).toEqual([
      { name: 'A', isExternal: true, at: "'A'" },
      { name: 'B', minimumVersion: '1.0', at: table },
      { name: './c.psd1', at: '"$PSScriptRoot/c.psd1"' },
    ]);
  });

  test('a script, with each external name once', () => {
    const text = `\uFEFF${info('.EXTERNALMODULEDEPENDENCIES a, C\n.REQUIREDSCRIPTS D:[1.0]')}using module B\n#Requires -Modules A`;
    expect(listed(text)).toEqual([
      { name: 'C', isExternal: true, at: 'C' },
      { name: 'D', type: 'Script', requiredVersion: '1.0', at: 'D:[1.0]' },
      { name: 'B', at: 'B' },
      { name: 'A', isExternal: true, at: 'A' },
    ]);
    expect(listed(text, 'a.psm1').map(({ name }) => name)).toEqual(['B', 'A']);
  });

  test("PSDepend's forms", () => {
    const text = `@{
      PSDependOptions = @{ Target = $env:TEMP }
      A = 'latest'; 'PSGalleryModule::B' = '1.0'; 'potter/kiln' = 'main'
      alias = @{ Name = 'C'; DependencyType = 'Npm'; Source = $env:FEED }
    }`;
    expect(listed(text)).toMatchObject([
      { name: 'A', at: "A = 'latest'" },
      { name: 'B', requiredVersion: '1.0' },
      { name: 'potter/kiln', type: 'GitHub', requiredVersion: 'main' },
      { name: 'C', type: 'Npm' },
    ]);
  });

  test('JSON', () => {
    expect(listed('\uFEFF{ "A": { "version": "(1.0,)" } }')).toEqual([
      {
        name: 'A',
        minimumVersion: '1.0',
        excludesMinimum: true,
        at: '"A": { "version": "(1.0,)" }',
      },
    ]);
  });

  test.each([
    [':[1.0,  2.0)', { minimumVersion: '1.0', maximumVersion: '2.0', excludesMaximum: true }],
    ['>=1.0', { minimumVersion: '1.0' }],
    ['<2.0', { maximumVersion: '2.0', excludesMaximum: true }],
    ['=1.0', { requiredVersion: '1.0' }],
  ])("ModuleFast's %s", (range, versions) => {
    expect(listed(`@{ A = '${range}' }`)).toEqual([
      { name: 'A', ...versions, at: `A = '${range}'` },
    ]);
  });

  test.each([
    ...[
      '',
      '@{}',
      "@{ Port = '80' }",
      "@{ Version = '1.0' }",
      "@{ A = '' }",
      "@{ A = '1.0'; B = 'text' }",
    ],
    ...[
      "@{ A = @{ Version = '1.0'; Colour = 'red' } }",
      "@{ ModuleName = 'A'; ModuleVersion = '1.0' }",
      '1, 2',
    ],
  ])('%j has none', (text) => expect(listed(text, 'settings.psd1')).toEqual([]));

  test('the name of a file makes requirements of what its content does not', () => {
    expect(listed("@{ A = '' }", 'ci/build.depend.psd1')).toMatchObject([{ name: 'A' }]);
    expect(
      listed("@{ ModuleName = 'A'; RequiredVersion = '1.0' }", 'RequiredModules.psd1'),
    ).toMatchObject([{ name: 'A' }]);
  });

  test.each([
    [manifest("\n@{ ModuleName = 'A'; ModuleVersion = 'x' }"), 'a.psd1', 'INVALID_DEPENDENCY'],
    [manifest("'A',\n$env:B"), 'a.psd1', 'UNKNOWN_VARIABLE'],
    [`\nif ($a) { ${manifest("'A'")} }`, 'a.psd1', 'UNKNOWN_VARIABLE'],
    ["@{\nA = 'newest' }", 'requirements.psd1', 'INVALID_DEPENDENCY'],
    ["@{\nA = '1.0 }", 'a.psd1', 'UNCLOSED'],
    ['{\n"A" 1 }', 'a.json', 'INVALID_INPUT'],
    ['{ "A": "1.0",\n"A": "2.0" }', 'a.json', 'DUPLICATE_KEY'],
    [`\n${'['.repeat(100_000)}`, 'a.json', 'MAX_DEPTH'],
    [info('.REQUIREDSCRIPTS A:new'), 'a.ps1', 'INVALID_DEPENDENCY'],
  ])('a fault is an error at its place (%#)', (text, file, code) => {
    expect(() => listDependencies(text, { file })).toThrow(fault(code, { line: 2 }));
  });

  test('a damaged script gets a warning', () => {
    const onWarning = vi.fn();
    expect(listDependencies("'\n#Requires -Modules A", { onWarning })).toEqual([]);
    expect(onWarning).toHaveBeenCalledWith(fault('INPUT_SKIPPED'));
  });
});

describe('setDependency', () => {
  test.each([
    manifest('@{ modulename = "A"; moduleversion = "<1.0>"; MaximumVersion = \'2.*\' } # 1.0\n'),
    manifest("@{ ModuleName = 'A'; MaximumVersion = '<1.0>' }"),
    "#requires -m @{ModuleName='A';RequiredVersion='<1.0>'}\r\nusing module @{ModuleName='a';ModuleVersion='<1.0>'}",
    "@{ A = '<latest>'; B = '1.0' }",
    "@{ A = '<1.*>' }",
    "@{ A = ':[<1.0>,  3.0)' }",
    "@{ 'PSGalleryModule::A' = @{ version = '[<1.0>]' } }",
    '{ "A": { "version": "<1.0>" }, // 1.0\n}',
    info('.REQUIREDSCRIPTS B:1.0,A:[<1.0>,3.0]'),
  ])('changes what is marked in %j', (marked) => {
    const text = marked.replace(/<([\w.*]+)>/g, '$1');
    expect(setDependency(text, 'A', '2.5')).toBe(marked.replace(/<[\w.*]+>/g, '2.5'));
  });

  test.each([
    [
      '#Requires -Modules B,A # c',
      '2.5',
      "#Requires -Modules B,@{ ModuleName = 'A'; ModuleVersion = '2.5' } # c",
    ],
    [
      "@{ A = @{ Repository = 'R' } }",
      '2.5-rc1',
      "@{ A = @{ Repository = 'R'; Version = '2.5-rc1' } }",
    ],
    ["@{ A = '[1.0,2.0)' }", '[2.0,3.0)', "@{ A = '[2.0,3.0)' }"],
    [
      "@{ A = @{ DependencyType = 'Git'; Version = 'main' } }",
      'fix/b',
      "@{ A = @{ DependencyType = 'Git'; Version = 'fix/b' } }",
    ],
    [info('.REQUIREDSCRIPTS A'), '[1.0, 2.0]', info('.REQUIREDSCRIPTS A:[1.0,2.0]')],
  ])('%j with %s', (text, version, expected) =>
    expect(setDependency(text, 'A', version)).toBe(expected),
  );

  test.each([
    [manifest("'Aa'"), '2.5', 'NO_MATCH'],
    [manifest("'A'"), '2.5-rc1', 'INVALID_EDIT'],
    [manifest("'A'"), '2', 'INVALID_EDIT'],
    [manifest("'A'"), "2.5'", 'INVALID_OPTION'],
    [
      manifest("@{ ModuleName = 'A'; ModuleVersion = '1.0'; MaximumVersion = '2.4.*' }"),
      '2.5',
      'INVALID_EDIT',
    ],
    ["@{ A = '[1.0,2.5)' }", '2.5.0', 'INVALID_EDIT'],
    ["@{ A = '1.0' }", 'newest', 'INVALID_EDIT'],
    [info('.REQUIREDSCRIPTS A'), '[1.0,2.0)', 'INVALID_EDIT'],
    [info('.EXTERNALMODULEDEPENDENCIES A'), '2.5', 'INVALID_EDIT'],
  ])('%j with %s is %s', (text, version, code) => {
    expect(() => setDependency(text, 'A', version)).toThrow(fault(code));
  });

  test.each([
    { encoding: 'utf-16le', bom: true },
    { encoding: 'utf-8', bom: true },
    { encoding: 'windows-1252', bom: false },
  ])('bytes stay in $encoding', (form) => {
    const bytes = (version) =>
      encodeText(`# Tête\r\n#Requires -Modules @{ModuleName='A';ModuleVersion='${version}'}`, form);
    expect(setDependency(bytes('1.0'), 'A', '2.5')).toEqual(bytes('2.5'));
  });

  test('a signed file gets a warning only if it changes', () => {
    const onWarning = vi.fn();
    const text = "@{ A = '1.0' }\n# SIG # Begin signature block\n# SIG # End signature block";
    setDependency(text, 'A', '1.0', { onWarning });
    setDependency(text, 'A', '2.5', { onWarning });
    expect(onWarning.mock.calls).toEqual([[fault('SIGNATURE_BROKEN')]]);
  });
});
