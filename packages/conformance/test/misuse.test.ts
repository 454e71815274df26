import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as clixml from '@psdata/clixml';
import { bumpVersion, check, format, parseDocument } from '@psdata/editor';
import { editDataFile } from '@psdata/editor/node';
import {
  bumpScriptVersion,
  listDependencies,
  parseManifest,
  setDependency,
} from '@psdata/manifest';
import { readManifest } from '@psdata/manifest/node';
import { cast, diff, merge, sort, walk } from '@psdata/model';
import { parse, parseNode } from '@psdata/reader';
import { readDataFile } from '@psdata/reader/node';
import { commandLine, stringify } from '@psdata/writer';
import { writeDataFile } from '@psdata/writer/node';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'psdata-misuse-'));
const file = join(folder, 'a.psd1');
afterAll(() => rmSync(folder, { recursive: true }));

const fault = (code) => expect.objectContaining({ code });

test.each([
  ['parse', parse],
  ['parseNode', parseNode],
  ['readDataFile', readDataFile],
  ['stringify', stringify],
  ['writeDataFile', (value, options) => writeDataFile(file, value, options)],
  ['commandLine', (name, options) => commandLine(name, {}, options)],
  ['parseDocument', parseDocument],
  ['merge', (value, options) => merge([value], options)],
  ['diff', (value, options) => diff(value, value, options)],
  ['sort', sort],
  ['document.merge', (text, options) => parseDocument(text).merge(2, options)],
  ['document.sort', (text, options) => parseDocument(text).sort('', options)],
  ['editDataFile', (path, options) => editDataFile(path, () => 1, options)],
  ['parseManifest', parseManifest],
  ['readManifest', readManifest],
  ['listDependencies', listDependencies],
  ['setDependency', (text, options) => setDependency(text, 'A', '1.0', options)],
  ['bumpScriptVersion', (text, options) => bumpScriptVersion(text, 'major', options)],
  ['format', format],
  ['check', check],
  ['clixml.stringify', clixml.stringify],
  ['clixml.parse', clixml.parse],
  ['clixml.parseStream', clixml.parseStream],
])('%s refuses what stands in the place of its options', (_, call) => {
  for (const options of [null, 'utf8', ['a'], () => 1])
    expect(() => call('1', options)).toThrow(fault('INVALID_OPTION'));
});

test('parse serves as the callback of map', () => {
  expect(['1', '2'].map(parse)).toEqual([1, 2]);
});

test('an argument among the options of commandLine is not dropped', () => {
  expect(() => commandLine('Remove-Item', ['a'], { WhatIf: true })).toThrow(/not WhatIf/);
});

test('a plain value is not taken for a node or a document', () => {
  expect(() => [...walk({ a: 1 })]).toThrow(/toNode/);
  expect(() => bumpVersion("@{ ModuleVersion = '1.0' }", 'patch')).toThrow(/parseDocument/);
});

test('a release may be in any case', () => {
  expect(bumpVersion(parseDocument("@{ ModuleVersion = '1.0.1' }"), 'Minor')).toBe('1.1.0');
});

test('neither a document nor undefined empties a file', () => {
  writeDataFile(file, { a: 1 });
  for (const value of [parseDocument('@{ a = 2 }'), undefined])
    expect(() => writeDataFile(file, value)).toThrow(fault('UNSUPPORTED_VALUE'));
  expect(readFileSync(file, 'utf8')).toBe('@{ a = 1 }\n');
});

test.each([
  [[{ a: 1 }, { a: 2 }], ['DATA_FILE_ROOT']],
  ['@{ a = 1 }', ['DATA_FILE_ROOT']],
  [{ a: [1] }, []],
  [cast('ordered', { a: 1 }), []],
])('writeDataFile warns of a root that is not a table (%#)', (value, expected) => {
  const codes = [];
  writeDataFile(file, value, { languageMode: 'full', onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(expected);
});

test.each([
  ['"pa$$word"', true],
  ['"costs $5"', true],
  ['"$Name/a"', true],
  ['$Name', false],
  ['"$(1 + $Name)"', false],
])('the error for %s offers single quotes: %s', (text, isOffered) => {
  const offer = expect.stringContaining('single quotes');
  const message = isOffered ? offer : expect.not.stringContaining('single quotes');
  expect(() => parse(text)).toThrow(expect.objectContaining({ code: 'UNKNOWN_VARIABLE', message }));
});
