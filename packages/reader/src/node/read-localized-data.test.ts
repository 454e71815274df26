import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readLocalizedData } from './read-localized-data.js';

const folder = mkdtempSync(join(tmpdir(), 'psdata-localized-'));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'de'));
const file = join(folder, 'de', 'Help.psd1');
writeFileSync(file, "@{\n  Path = Join-Path 'a' 'b'\n}");

const read = (options) => () => readLocalizedData(folder, 'Help', options);

test('a language mode takes the place of the check that the cmdlet makes', () => {
  const fault = expect.objectContaining({ code: 'COMMAND_NOT_RUN', file, line: 2, column: 10 });
  expect(read({ culture: 'de-AT' })).toThrow(fault);
  expect(read({ culture: 'de-AT', languageMode: 'full' })()).toEqual({ Path: 'a/b' });
});

test('the error for a missing file says where it was looked for', () => {
  const message = expect.stringContaining('subfolders fr-CA, fr.');
  expect(read({ culture: 'fr-CA' })).toThrow(expect.objectContaining({ code: 'ENOENT', message }));
});

test.each(['../de', 'de_AT', 7])('%j is no culture', (culture) => {
  expect(read({ culture })).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' }));
});
