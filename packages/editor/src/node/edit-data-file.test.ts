import { mkdtempSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { editDataFile } from './edit-data-file.js';

const folder = mkdtempSync(join(tmpdir(), 'psdata-edit-'));
const file = join(folder, 'a.psd1');
const TEXT = '\ufeff@{ Root = $PSScriptRoot; Port = 80 }\r\n';

beforeEach(() => writeFileSync(file, TEXT, 'utf16le'));
afterAll(() => rmSync(folder, { recursive: true }));

test('saves the edit in the encoding of the file, and returns what the function does', () => {
  const root = editDataFile(pathToFileURL(file), (document) => {
    document.set('Port', 81);
    return document.get('Root');
  });
  expect(root).toBe(folder);
  expect(readFileSync(file, 'utf16le')).toBe(TEXT.replace('80', '81'));
});

test('leaves a file that did not change untouched', () => {
  utimesSync(file, 1, 1);
  editDataFile(file, (document) => document.set('Port', 80));
  expect(statSync(file).mtimeMs).toBe(1000);
});

test('saves nothing after an error, which names the file', () => {
  const edit = (document) => [document.set('Port', 81), document.delete('Host')];
  expect(() => editDataFile(file, edit)).toThrow(
    expect.objectContaining({ code: 'NO_MATCH', file }),
  );
  expect(readFileSync(file, 'utf16le')).toBe(TEXT);
});

test('refuses a function that would finish after the file is saved', () => {
  const edit = (document) => Promise.resolve(document.set('Port', 81));
  expect(() => editDataFile(file, edit)).toThrow(/cannot wait/);
  expect(readFileSync(file, 'utf16le')).toBe(TEXT);
});

test('does not overwrite what another program saved meanwhile', () => {
  const edit = (document) => {
    document.set('Port', 81);
    writeFileSync(file, '@{}');
  };
  expect(() => editDataFile(file, edit)).toThrow(/another program/);
  expect(readFileSync(file, 'utf8')).toBe('@{}');
});
