import { builtInSchemas } from '@psdata/lint';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseManifest } from './parse-manifest.js';

const versioned = (entries) => `@{ ModuleVersion = '1.0'; ${entries} }`;

test('absent lists are empty, but absent exports are not', () => {
  const manifest = parseManifest(versioned("CmdletsToExport = ''; AliasesToExport = $null"));
  expect(manifest).toMatchObject({ RequiredModules: [], FileList: [], CmdletsToExport: [] });
  for (const key of ['FunctionsToExport', 'AliasesToExport', 'Author', 'PrivateData'])
    expect(manifest).not.toHaveProperty(key);
});

test("PSData gets its usual keys, and a module's own data stays", () => {
  const data = `privatedata = @{ own = ''; psdata = @{
    tags = 'a'; prerelease = 1; other = 1, 2; RequireLicenseAcceptance = 'false'
    ExperimentalFeatures = @{ name = 'Kiln.Fast' } } }`;
  expect(parseManifest(versioned(data)).PrivateData).toEqual({
    own: '',
    PSData: {
      Tags: ['a'],
      Prerelease: '1',
      RequireLicenseAcceptance: false,
      ExternalModuleDependencies: [],
      ExperimentalFeatures: [{ Name: 'Kiln.Fast' }],
      other: [1, 2],
    },
  });
});

test('what depends on the machine is an error, is supplied, or is kept', () => {
  const text = versioned('GUID = $env:ID; RequiredModules = $env:NEEDS');
  expect(() => parseManifest(text)).toThrow(expect.objectContaining({ code: 'UNKNOWN_VARIABLE' }));
  const variables = { env: { ID: '', NEEDS: 'Clay' } };
  expect(parseManifest(text, { variables }).RequiredModules).toEqual([{ ModuleName: 'Clay' }]);
  expect(parseManifest(text, { unresolved: 'keep' })).toMatchObject({
    GUID: '$env:ID',
    RequiredModules: [{ ModuleName: '$env:NEEDS' }],
  });
});

test.each([
  ['@{}', 'INVALID_MANIFEST', 1],
  ["'text'", 'INVALID_MANIFEST', 1],
  [versioned("\nAuther = 'a'"), 'INVALID_MANIFEST', 2],
  [versioned("\nRequiredModules = @{ ModuleName = 'A' }"), 'INVALID_MANIFEST', 2],
  [versioned('\nPrivateData = [ordered]@{}'), 'LANGUAGE_MODE', 2],
  [versioned("\nAuthor = 'a"), 'UNCLOSED', 2],
])('%j is %s', (text, code, line) => {
  expect(() => parseManifest(text)).toThrow(expect.objectContaining({ code, line }));
});

test('a comment that turns a rule off does not make a manifest load', () => {
  expect(() => parseManifest("@{ ModuleVersion = '1.0'; Colour = 1 } # psdata-ignore")).toThrow(
    'Colour',
  );
});

test('a variable that gives a wrong value is an error with a place', () => {
  const parse = () =>
    parseManifest('@{\nModuleVersion = $env:V }', { variables: { 'env:V': 'x' } });
  expect(parse).toThrow(expect.objectContaining({ code: 'INVALID_MANIFEST', line: 2 }));
});

test("the types describe each of the schema's keys, and no other", () => {
  const source = readFileSync(new URL('module-manifest.ts', import.meta.url), 'utf8');
  const keysOf = (name) =>
    source
      .split(`interface ${name} {`)[1]
      ?.split('\n}')[0]
      ?.match(/(?<=\*\/\n {2})\w+/g)
      ?.sort();
  const { ModuleToProcess, ...top } = builtInSchemas.manifest.properties as Record<string, never>;
  expect(ModuleToProcess).toMatchObject({ deprecated: true });
  const inside = (schema) => Object.keys(schema.properties).sort();
  expect(keysOf('ModuleManifest')).toEqual(inside({ properties: top }));
  expect(keysOf('PSData')).toEqual(inside(top.PrivateData.properties.PSData));
  expect(keysOf('ModuleSpecification')).toEqual(inside(top.RequiredModules.items));
});
