import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { writeDataFile } from '../node.js';

vi.mock('node:fs', async (original) => {
  const actual = await original<typeof fs>();
  return { ...actual, fsyncSync: vi.fn(actual.fsyncSync) };
});

let folder = '';
let file = '';
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'psdata-writer-'));
  file = join(folder, 'data.psd1');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const read = (path = file) => fs.readFileSync(path, 'utf8');

test('ends with a newline, and has a BOM exactly when the text is not ASCII', () => {
  writeDataFile(file, { a: 'x' });
  expect(read()).toBe("@{ a = 'x' }\n");
  writeDataFile(pathToFileURL(file), { a: 'Ñ' }, { newline: '\r\n' });
  expect(read()).toBe("\ufeff@{ a = 'Ñ' }\r\n");
  expect(fs.readdirSync(folder)).toEqual(['data.psd1']);
});

test('a value that is refused, or a disk that fails, leaves the old file and nothing else', () => {
  fs.writeFileSync(file, 'old');
  expect(() => writeDataFile(file, { a: 1, A: 2 })).toThrow(/same key/);
  vi.mocked(fs.fsyncSync).mockImplementationOnce(() => {
    throw new Error('ENOSPC');
  });
  expect(() => writeDataFile(file, { a: 1 })).toThrow('ENOSPC');
  expect(read()).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['data.psd1']);
});

test('a folder, or a name in a missing one, is an error', () => {
  expect(() => writeDataFile(folder, 1)).toThrow(/EISDIR|EPERM/);
  expect(() => writeDataFile(join(folder, 'no/a.psd1'), 1)).toThrow('ENOENT');
  expect(() => writeDataFile(`${file}/`, 1)).toThrow();
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('warns past the limits of Import-PowerShellDataFile, and still writes', () => {
  const table = (count) => new Map(Array.from({ length: count }, (_, index) => [`k${index}`, 1]));
  const onWarning = vi.fn();
  writeDataFile(file, table(500), { onWarning });
  expect(onWarning).not.toHaveBeenCalled();
  writeDataFile(file, { inner: table(501) }, { onWarning });
  expect(onWarning.mock.calls).toEqual([
    [{ code: 'DATA_FILE_LIMIT', message: expect.stringMatching(/501 keys.*-SkipLimitCheck/) }],
  ]);
  expect(read()).toContain('k500 = 1');
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test.each([0o600, 0o666, 0o750])('keeps the mode %i', (mode) => {
    fs.writeFileSync(file, 'old');
    fs.chmodSync(file, mode);
    writeDataFile(file, 1);
    expect(fs.statSync(file).mode & 0o777).toBe(mode);
  });

  test.skipIf(process.getuid?.() === 0)('does not replace a read-only file', () => {
    fs.writeFileSync(file, 'old', { mode: 0o444 });
    expect(() => writeDataFile(file, 1)).toThrow('EACCES');
    expect(read()).toBe('old');
  });

  test.each([true, false])('follows a chain of links; the target exists: %s', (exists) => {
    fs.mkdirSync(join(folder, 'a/b'), { recursive: true });
    fs.symlinkSync('a/b', join(folder, 'short'));
    fs.symlinkSync('short/../real.psd1', join(folder, 'middle'));
    fs.symlinkSync(join(folder, 'middle'), file);
    if (exists) fs.writeFileSync(join(folder, 'a/real.psd1'), 'old');
    writeDataFile(file, 1);
    expect(read(join(folder, 'a/real.psd1'))).toBe('1\n');
    expect(fs.lstatSync(file).isSymbolicLink()).toBe(true);
  });

  test('a loop of links is an error', () => {
    fs.symlinkSync(file, file);
    expect(() => writeDataFile(file, 1)).toThrow('ELOOP');
  });

  test('writes into a named pipe', () => {
    spawnSync('mkfifo', [file]);
    const reader = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    writeDataFile(file, 1);
    expect(fs.readFileSync(reader, 'utf8')).toBe('1\n');
    fs.closeSync(reader);
    expect(fs.statSync(file).isFIFO()).toBe(true);
  });

  test('writes to an open descriptor where it stands, as for a redirected /dev/stdout', () => {
    const descriptor = fs.openSync(file, 'w');
    fs.writeSync(descriptor, 'before\n');
    writeDataFile(`/dev/fd/${descriptor}`, 1);
    fs.writeSync(descriptor, 'after\n');
    fs.closeSync(descriptor);
    expect(read()).toBe('before\n1\nafter\n');
  });
});
