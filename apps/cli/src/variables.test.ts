// How the commands treat a script that keeps its settings in variables.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { converted, run, useScratchFolder, writeFiles } from '../test/run.js';

useScratchFolder();

test('the refusal names the flag that reads the file', async () => {
  writeFiles({ 'a.ps1': '$Port = 80\n$Root = $PSScriptRoot' });
  expect(await run(['convert', 'a.ps1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('use --from variables.'),
  });
  const { stdout } = await run(['convert', 'a.ps1', '--from', 'variables', '--to', 'json']);
  expect(JSON.parse(stdout)).toEqual({ Port: 80, Root: resolve('.') });
});

test('get needs only its own value to be data', async () => {
  const get = (name) =>
    run(['get', '-', name, '--from', 'variables'], { stdin: '$At = Get-Date\n$Port = 80' });
  expect(await get('port')).toMatchObject({ code: 0, stdout: '80\n' });
  expect(await get('At')).toMatchObject({ code: 1, stderr: expect.stringContaining('Get-Date') });
});

test('--language-mode is about the output', async () => {
  const flags = ['--language-mode', 'restricted'];
  expect(await converted('variables', 'variables', "[version]$a = '1.2'", ...flags)).toBe(
    "$a = '1.2'\n",
  );
});

test.each([
  ['Ash', "$Glaze = 'Ash'\n"],
  ['Grün', "\ufeff$Glaze = 'Grün'\n"],
])('a file has a BOM if Windows PowerShell needs one: %s', async (Glaze, content) => {
  await run(['convert', '--to', 'variables', '-o', 'a.ps1'], { stdin: JSON.stringify({ Glaze }) });
  expect(readFileSync('a.ps1', 'utf8')).toBe(content);
});
