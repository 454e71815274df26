import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../index.js';
import { createSettingsReader } from '../node.js';

function project(settings: string, others: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-settings-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ 'psdata.config.psd1': settings, ...others })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const settingsOf = createSettingsReader();
  return (file: string) => settingsOf(join(folder, file));
}

test('keys and words have no case, and what is empty is not set', () => {
  const settings = project(`@{
    format = @{ INDENT = 'Tab'; Align = 'Keep'; quotekeys = 'Always'; Newline = 'CRLF' }
    Rules = @{ number_key = 'Off'; MISSING_BOM = $null }
    Schemas = $null; Ignore = ''
  }`)('a/b/c.psd1');
  expect(settings.format).toEqual({
    indent: '\t',
    align: 'keep',
    quoteKeys: 'always',
    newline: '\r\n',
  });
  expect(settings.checkOptions().rules).toEqual({ NUMBER_KEY: 'off' });
  expect(settings.isIgnored).toBe(false);
});

test.each(['', '# Nothing yet.\r\n'])('the file %j sets nothing', (text) => {
  expect(project(text)('a.psd1')).toMatchObject({ format: {}, source: expect.any(String) });
});

test('the nearest file counts, alone', () => {
  const settingsOf = project('@{ Format = @{ Indent = 2; Align = $true } }', {
    'inner/psdata.config.psd1': '@{ Format = @{ Indent = 3d } }',
  });
  expect(settingsOf('a.psd1').format).toEqual({ indent: 2, align: true });
  expect(settingsOf('inner/deep/a.psd1').format).toEqual({ indent: 3 });
});

test.each([
  ['output', 'src/Output/a.psd1', true],
  ['output/', 'output/1.0/a.psd1', true],
  ['output', 'outputs/a.psd1', false],
  ['/output', 'src/output/a.psd1', false],
  ['.\\tests\\bad', 'tests/bad/.hidden/a.psd1', true],
  ['tests/*.psd1', 'src/tests/a.psd1', false],
  ['*.{pssc,psrc}', 'jea/a.psrc', true],
  ['**/broken-*.psd1', 'broken-1.psd1', true],
])('the pattern %s for %s: %s', (pattern, file, isIgnored) => {
  expect(project(`@{ Ignore = '${pattern}' }`)(file).isIgnored).toBe(isIgnored);
});

test('the first pattern that matches gives the schema, which is read only for a check', () => {
  const settingsOf = project(
    "@{ Schemas = @{ 'env/prod.psd1' = 'gone.json'; env = 'schemas\\env.json' } }",
    {
      'schemas/env.json': '{ "required": ["Port"] }',
    },
  );
  expect(check('@{}', settingsOf('env/test.psd1').checkOptions())).toMatchObject([
    { code: 'SCHEMA_MISMATCH' },
  ]);
  expect(check('@{}', settingsOf('other.psd1').checkOptions())).toEqual([]);
  const settings = settingsOf('env/prod.psd1');
  expect(() => settings.checkOptions()).toThrow(/gone\.json/);
});

test.each([
  ['@{\nFormatt = @{} }', 'Did you mean Format?'],
  ['@{ Format = @{\nIndnet = 2 } }', 'Did you mean Indent?'],
  ["@{ Rules = @{\nNUMBR_KEY = 'off' } }", 'Did you mean NUMBER_KEY?'],
  ["@{ Rules = @{\nNUMBER_KEY = 'warn' } }", 'Did you mean warning?'],
  ["@{ Format = @{\nIndent = 'wide' } }", "a whole number, 'tab' or 'keep'"],
  ["@{ Schemas = @{ a =\n'//server/share/a.json' } }", 'must match'],
  ["@{ Ignore =\n'!keep' }", 'must match'],
  ['@{\nColour = 1 # psdata-ignore\n}', 'not known'],
  ['@{ Ignore =\n$env:SKIP }', 'SKIP'],
  ['\n1', 'must be a table'],
])('%j is an error at its place', (text, reason) => {
  const settingsOf = project(text);
  expect(() => settingsOf('a.psd1')).toThrow(
    expect.objectContaining({
      line: 2,
      file: expect.stringMatching(/psdata\.config\.psd1$/),
      message: expect.stringContaining(reason),
    }),
  );
});

test('a faulty settings file can itself be checked', () => {
  const text = '@{ Formatt = 1; Rule = 2 }';
  expect(check(text, project(text)('psdata.config.psd1').checkOptions())).toHaveLength(2);
});
