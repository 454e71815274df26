import { expect, test } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();

const FILES = { 'a.psd1': '@{\n  a = 1\n  A = 2\n}', 'b.psd1': '@{ 007 = 1 }', 'c.psd1': '@{}' };

test('reports the findings of every file, and fails for errors only', async () => {
  writeFiles(FILES);
  const { code, stdout } = await run(['check', '.']);
  expect(stdout).toMatch(/^a\.psd1:3:3: error: [^]*^b\.psd1:1:4: warning: /m);
  expect(code).toBe(1);
  expect((await run(['check', 'b.psd1'])).code).toBe(0);
  expect(await run(['check', 'c.psd1'])).toMatchObject({ code: 0, stdout: '', stderr: '' });
});

test('--json is one array, also when a file is missing or nothing is found', async () => {
  writeFiles(FILES);
  const { code, stdout, stderr } = await run(['check', '--json', 'gone.psd1', 'b.psd1']);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'b.psd1', severity: 'warning', line: 1, column: 4, endLine: 1, endColumn: 7 },
  ]);
  expect([code, stderr.includes('gone.psd1')]).toEqual([1, true]);
  expect((await run(['check', '--json', 'c.psd1'])).stdout).toBe('[]\n');
});

test('expands wildcards, as shells on Windows do not', async () => {
  writeFiles({ ...FILES, 'b.txt': '@{' });
  expect((await run(['check', 'b*.psd1'])).stdout).toMatch(/^b\.psd1:[^\n]*\n$/);
  expect(await run(['check', 'x*.psd1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('x*.psd1'),
  });
});

test('checks standard input', async () => {
  expect(await run(['check'], { stdin: '@{' })).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^<stdin>:1:1: /),
  });
});

test.each([
  ['**/*.psd1', ['a.psd1', 'src/b.psd1', 'src/x/c.psd1']],
  ['src/**', ['src/b.psd1', 'src/x/c.psd1']],
  ['*/*.psd1', ['src/b.psd1']],
  ['s*/x/c.psd1', ['src/x/c.psd1']],
])('expands %s across folders', async (pattern, files) => {
  const names = ['a.psd1', 'src/b.psd1', 'src/x/c.psd1', 'node_modules/d.psd1'];
  writeFiles(Object.fromEntries(names.map((name) => [name, '@{'])));
  const { stdout, stderr } = await run(['check', '--json', pattern]);
  expect(JSON.parse(stdout).map(({ file }) => file.replaceAll('\\', '/'))).toEqual(files);
  expect(stderr).toBe('');
});
