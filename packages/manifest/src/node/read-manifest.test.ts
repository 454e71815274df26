import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { findManifest } from './find-manifest.js';
import { readManifest } from './read-manifest.js';

const MANIFEST = `@{ ModuleVersion = '1.0'; RootModule = "$PSScriptRoot/a.psm1" }`;

/** A folder `Kiln` with these files. Those named Settings are no manifests. */
function moduleWith(names: string[], text = MANIFEST): string {
  const scratch = mkdtempSync(join(tmpdir(), 'psdata-manifest-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  for (const name of names) {
    const file = join(scratch, 'Kiln', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, name.startsWith('Settings') ? '@{ Port = 80 }' : text);
  }
  return join(scratch, 'Kiln');
}

test.each([
  ['', 'Kiln.psd1', ['A.psd1', '2.0/Kiln.psd1']],
  ['', 'kiln.PSD1', ['A.psd1']],
  ['', '1.10/Kiln.psd1', ['1.9/Kiln.psd1', '2.0/A.psd1']],
  ['1.9', '1.9/Kiln.psd1', ['1.9/A.psd1', '1.10/Kiln.psd1']],
  ['', 'Pottery.psd1', ['Settings.psd1']],
])('Kiln/%s stands for %s', (inside, expected, others) => {
  const folder = moduleWith([expected, ...others]);
  expect(findManifest(join(folder, inside))).toBe(join(folder, expected));
});

test.each([
  [['Settings.psd1'], /no module manifest/],
  [['A.psd1', 'B.psd1'], /several manifests: A\.psd1, B\.psd1/],
])('a folder with %j is an error', (names, message) => {
  expect(() => findManifest(moduleWith(names))).toThrow(message);
});

test('the folder is $PSScriptRoot', () => {
  const folder = moduleWith(['Kiln.psd1']);
  expect(readManifest(pathToFileURL(folder)).RootModule).toBe(`${folder}/a.psm1`);
  expect(readManifest(folder, { variables: { psscriptroot: '.' } }).RootModule).toBe('./a.psm1');
});

test('an error names the file and the place', () => {
  const folder = moduleWith(['Pottery.psd1'], "@{\n ModuleVersion = '1 }");
  const fault = { code: 'UNCLOSED', file: join(folder, 'Pottery.psd1'), line: 2 };
  expect(() => readManifest(folder)).toThrow(expect.objectContaining(fault));
});
