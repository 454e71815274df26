import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, isAbsolute, join, relative } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findExecutable, ON_WINDOWS } from './executable.js';
import { openSession, run } from './index.js';

const root = mkdtempSync(join(tmpdir(), 'psdata-path-'));
afterAll(() => rmSync(root, { recursive: true }));

function program(path, mode = 0o755) {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '#!/bin/sh\n', { mode });
  return file;
}
const pathOf = (...folders) => folders.map((folder) => join(root, folder)).join(delimiter);

/** In PowerShell's place, a script for Node. */
const standIn = (code) => [process.execPath, '--eval', code, '--'];

const PWSH = ON_WINDOWS ? 'pwsh.exe' : 'pwsh';
const windowsPowerShell = program('old/powershell.exe');
const pwsh = program(`new/${PWSH}`);
program(`newer/${PWSH}`);
program('text/pwsh', 0o644);
program('folder/pwsh/pwsh');

test('takes the first pwsh that can run, wherever powershell.exe stands', () => {
  const path = pathOf('none', 'old', 'text', 'folder', 'new', 'newer');
  expect(findExecutable(undefined, path)).toBe(pwsh);
});

test('takes powershell.exe if there is no pwsh, or if it is named', () => {
  expect(findExecutable(undefined, pathOf('text', 'old'))).toBe(windowsPowerShell);
  expect(findExecutable('powershell.exe', pathOf('new', 'old'))).toBe(windowsPowerShell);
});

test('never looks in the current folder, and says how to install PowerShell', async () => {
  const cwd = dirname(pwsh);
  // There is no relative path to another drive.
  const PATH = ['', '.', relative('.', cwd)].filter((path) => !isAbsolute(path)).join(delimiter);
  await expect(run('1', { cwd, env: { PATH } })).rejects.toMatchObject({
    code: 'NOT_STARTED',
    message: expect.stringMatching(/Neither pwsh nor powershell.exe is on PATH. Install/),
  });
});

test("a relative path starts at Node's folder", () => {
  expect(findExecutable(relative('.', pwsh))).toBe(pwsh);
});

test.each([
  [{ executable: join(root, 'none') }, /could not be started.*ENOENT/],
  [{ executable: join(root, 'text/pwsh') }, ON_WINDOWS ? /ENOENT/ : /could not be started.*EACCES/],
  [{ executable: join(pwsh, 'below') }, ON_WINDOWS ? /ENOENT/ : /could not be started.*ENOTDIR/],
  [{ executable: 'pwsh-preview', env: { PATH: pathOf('new') } }, /^pwsh-preview is not on PATH/],
  [{ executable: pwsh, cwd: join(root, 'none') }, /cwd names no folder/],
  [{ executable: pwsh, cwd: join(pwsh, 'below') }, /cwd names no folder/],
  [
    {
      executable: standIn(
        "fs.writeSync(2, 'No ICU\\n'); fs.writeSync(1, 'Sorry'); process.exit(9)",
      ),
    },
    /exit code 9 as it started\.\n(No ICU\nSorry|SorryNo ICU)$/,
  ],
])('says why PowerShell does not start: %j', async (options, message) => {
  const failure = { code: 'NOT_STARTED', message: expect.stringMatching(message) };
  await expect(run('1', options)).rejects.toMatchObject(failure);
  await expect(openSession(options)).rejects.toMatchObject(failure);
});

test('a timeout ends a program that never answers', async () => {
  const executable = standIn('setTimeout(() => {}, 600_000)');
  await expect(run('1', { executable, timeout: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
});
