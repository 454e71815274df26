import { readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, useScratchFolder, windowsForms, writeFiles } from '../../test/run.js';

useScratchFolder();

const UNTIDY = "@{\n a='é'   # one\n}\n";
const TIDY = "@{\n    a = 'é' # one\n}\n";

test('prints one file, or standard input', async () => {
  writeFiles({ 'a.psd1': UNTIDY, 'b.psd1': UNTIDY });
  expect((await run(['format', 'a.psd1'])).stdout).toBe(TIDY);
  expect((await run(['format', '--indent', 'tab'], { stdin: UNTIDY })).stdout).toBe(
    TIDY.replace('    ', '\t'),
  );
  expect(await run(['format', '.'])).toMatchObject({ code: 2, stdout: '' });
  expect(readFileSync('a.psd1', 'utf8')).toBe(UNTIDY);
});

test('keeps the encoding and the line ends', async () => {
  const tidy = windowsForms(TIDY);
  for (const [index, [name, bytes]] of windowsForms(UNTIDY).entries()) {
    if (name === 'no final line end') continue;
    writeFiles({ 'a.psd1': bytes });
    await run(['format', '--write', 'a.psd1']);
    expect(readFileSync('a.psd1'), name).toEqual(tidy[index][1]);
  }
});

test('--check lists what would change in a folder, each file once', async () => {
  const names = ['b/A.PSD1', 'c.ps1', '.git/d.psd1', 'b/node_modules/e.psd1'];
  writeFiles({ 'a.psd1': TIDY, ...Object.fromEntries(names.map((name) => [name, UNTIDY])) });
  symlinkSync(process.cwd(), 'b/loop', 'junction');
  expect(await run(['format', '--check', '.', 'b'])).toMatchObject({
    code: 1,
    stdout: `${join('b', 'A.PSD1')}\n`,
    stderr: '',
  });
  expect(await run(['format', '--check', 'a.psd1'])).toMatchObject({ code: 0, stdout: '' });
});

test('--write goes on after a bad file, and leaves tidy files alone', async () => {
  writeFiles({ 'a.psd1': '@{ a = ', 'b.psd1': UNTIDY, 'c.psd1': TIDY });
  utimesSync('c.psd1', 1, 1);
  const { code, stdout, stderr } = await run(['format', '--write', 'gone.psd1', '.']);
  expect([code, stdout]).toEqual([1, 'b.psd1\n']);
  expect(stderr).toMatch(/gone\.psd1[^]*^a\.psd1:1:/m);
  expect(readFileSync('a.psd1', 'utf8')).toBe('@{ a = ');
  expect(readFileSync('b.psd1', 'utf8')).toBe(TIDY);
  expect(statSync('c.psd1').mtimeMs).toBe(1000);
});

test('a folder without data files gets a warning', async () => {
  expect(await run(['format', '--check', '.'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('no .psd1 files'),
  });
});

test('a signed file is skipped with a notice, unless it is forced', async () => {
  const signature = '\n# SIG # Begin signature block\n# AAAA\n# SIG # End signature block\n';
  writeFiles({ 'a.psd1': UNTIDY + signature });
  const skipped = {
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/a\.psd1.*signed.*--force/),
  };
  expect(await run(['format', '--check', '.'])).toMatchObject(skipped);
  expect(await run(['format', '--write', '.'])).toMatchObject(skipped);
  expect(readFileSync('a.psd1', 'utf8')).toBe(UNTIDY + signature);
  expect((await run(['format', '--check', '--force', '.'])).code).toBe(1);
  expect((await run(['format', '--write', '--force', '.'])).stderr).toMatch(/Sign it again/);
  expect(readFileSync('a.psd1', 'utf8')).toBe(TIDY + signature);
});

test("PowerShell's other data files are psd1 in a folder and as output", async () => {
  writeFiles({ 'a.psrc': UNTIDY, 'b.PSSC': UNTIDY, 'c.ps1': UNTIDY });
  expect((await run(['format', '--check', '.'])).stdout).toBe('a.psrc\nb.PSSC\n');
  await run(['convert', 'a.psrc', '-o', 'd.psrc']);
  expect(readFileSync('d.psrc', 'utf8')).toBe("\ufeff@{ a = 'é' }\n");
});

test("--indent keep and --keep-align follow the file's own layout", async () => {
  const text = '@{\n\ta   = 1\n\tbcd = @{\n\t\te = 2\n\t\tfg = 3\n\t}\n}\n';
  writeFiles({ 'a.psd1': text });
  expect((await run(['format', '--indent', 'keep', '--keep-align', 'a.psd1'])).stdout).toBe(text);
  expect((await run(['format', '--align', 'a.psd1'])).stdout).toContain('        e  = 2');
});

test('leaves a file alone if saving it would change other characters', async () => {
  // Shift JIS has the sign ≒ both at 81 E0 and at 87 90, and an encoder knows only one of them.
  const signs = Buffer.from([0x81, 0xe0, 0x87, 0x90]);
  const bytes = Buffer.concat([Buffer.from("@{a='"), signs, Buffer.from("'}")]);
  writeFiles({ 'a.psd1': bytes });
  const { code, stderr } = await run(['format', '--write', '--encoding', 'shift_jis', 'a.psd1']);
  expect(stderr).toContain('would change other bytes too');
  expect(code).toBe(1);
  expect(readFileSync('a.psd1')).toEqual(bytes);
});
