import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { expectExcused, type Disagreement, type ExcusedOptions } from './excused.js';

const folder = mkdtempSync(join(tmpdir(), 'psdata-excused-'));
const file = join(folder, 'list.txt');
const LIST = 'Too hot\n  a\n  b\n';
const hot = (...names: string[]): Disagreement[] =>
  names.map((name) => ({ name, reason: 'Too hot' }));
const UNEXPLAINED = [...hot('a'), { name: 'b', reason: undefined }];
const comparing = (found: Disagreement[], options?: ExcusedOptions) => () =>
  expectExcused(join(folder, 'list'), found, options);

beforeEach(() => {
  for (const name of ['PSDATA_EXCUSE', 'PSDATA_RUNS', 'PSDATA_SEED']) vi.stubEnv(name, undefined);
  writeFileSync(file, LIST);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('the listed cases pass, in any order', () => {
  expect(comparing(hot('b', 'a', 'b'))).not.toThrow();
});

test.each([
  ['one more case', hot('a', 'b', 'c')],
  ['one case fewer', hot('a')],
  ['another reason', [...hot('a'), { name: 'b', reason: 'Too cold' }]],
])('%s fails, and the list stays', (_, found) => {
  expect(comparing(found)).toThrow(/cases differ/);
  expect(readFileSync(file, 'utf8')).toBe(LIST);
});

test('a missing list fails, and is not written', () => {
  rmSync(file);
  expect(comparing([])).toThrow(/is missing/);
  expect(existsSync(file)).toBe(false);
});

test('rewriting gives each case one visible line under its reason', () => {
  vi.stubEnv('PSDATA_EXCUSE', '1');
  comparing([...hot('b', 'a\n\u00a0', '"a"', 'a '), { name: 'c', reason: 'Too cold' }])();
  expect(readFileSync(file, 'utf8').split('\n')).toEqual([
    ...['Too cold', '  c', ''],
    ...['Too hot', '  "\\"a\\""', '  "a "', '  "a\\n\\u00a0"', '  b', ''],
  ]);
});

test('a case with no reason fails even when rewriting', () => {
  vi.stubEnv('PSDATA_EXCUSE', '1');
  expect(comparing(UNEXPLAINED)).toThrow(/no reason/);
  expect(readFileSync(file, 'utf8')).toBe(LIST);
});

test.each(['PSDATA_RUNS', 'PSDATA_SEED'])('with %s, sampled cases need only a reason', (name) => {
  vi.stubEnv(name, '7');
  expect(comparing(hot('c'))).toThrow(/cases differ/);
  expect(comparing(UNEXPLAINED, { isSampled: true })).toThrow(/no reason/);
  vi.stubEnv('PSDATA_EXCUSE', '1');
  expect(comparing(hot('c'), { isSampled: true })).not.toThrow();
  expect(readFileSync(file, 'utf8')).toBe(LIST);
});

test('an absent case is not missed, and keeps its line', () => {
  expect(comparing(hot('a'), { present: ['a'] })).not.toThrow();
  expect(comparing([], { present: ['a'] })).toThrow(/cases differ/);
  vi.stubEnv('PSDATA_EXCUSE', '1');
  comparing([], { present: ['a'] })();
  expect(readFileSync(file, 'utf8')).toBe('Too hot\n  b\n');
});
