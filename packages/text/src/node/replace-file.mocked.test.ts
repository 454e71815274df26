import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { lockFile } from './file-lock.js';
import { replaceFile, updateFile } from './replace-file.js';

vi.mock('node:fs', async (original) => {
  const actual = await original<typeof fs>();
  const { linkSync, renameSync, rmSync, statSync, writeSync, realpathSync } = actual;
  return {
    ...actual,
    linkSync: vi.fn(linkSync),
    renameSync: vi.fn(renameSync),
    rmSync: vi.fn(rmSync),
    statSync: vi.fn(statSync),
    writeSync: vi.fn(writeSync),
    realpathSync: Object.assign(vi.fn(realpathSync), { native: vi.fn(realpathSync.native) }),
  };
});

const { platform } = process;
let folder = '';
let file = '';
beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'psdata-writer-')));
  file = join(folder, 'data.psd1');
});
afterEach(() => {
  Object.defineProperty(process, 'platform', { value: platform });
  vi.resetAllMocks();
  fs.rmSync(folder, { recursive: true });
});

const read = (path = file) => fs.readFileSync(path, 'utf8');
const failWith = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

describe.each([10, 10_000, 6_000_000])('a file of %i bytes', (size) => {
  const [OLD, NEW] = ['o'.repeat(size), 'n'.repeat(size - 3)];
  let before: fs.Stats;
  beforeEach(() => {
    fs.writeFileSync(file, OLD);
    before = fs.statSync(file);
  });

  /** What is the same file still has all that belongs to it, such as its access control list. */
  function expectSameFileWith(text) {
    expect(read()).toBe(text);
    expect(fs.statSync(file)).toMatchObject({ ino: before.ino, mode: before.mode });
    expect(fs.readdirSync(folder)).toEqual(['data.psd1']);
  }

  test('stays the same file', () => {
    replaceFile(file, Buffer.from(NEW));
    expectSameFileWith(NEW);
  });

  test('also without hard links, and as a mount point', () => {
    vi.mocked(fs.linkSync).mockImplementation(failWith('EPERM'));
    replaceFile(file, Buffer.from(NEW));
    expectSameFileWith(NEW);
    vi.mocked(fs.renameSync).mockImplementation(failWith('EBUSY'));
    replaceFile(file, Buffer.from(OLD));
    expectSameFileWith(OLD);
  });

  test('keeps its old text when the disk fills up in the middle', () => {
    vi.mocked(fs.writeSync)
      .mockImplementationOnce((descriptor) => fs.writevSync(descriptor, [Buffer.from('nnnn')], 0))
      .mockImplementationOnce(failWith('ENOSPC'));
    expect(() => replaceFile(file, Buffer.from(NEW))).toThrow('ENOSPC');
    expectSameFileWith(OLD);
  });
});

test('a change by another program during the edit is not overwritten', () => {
  fs.writeFileSync(file, 'old');
  const edit = (save) => {
    fs.writeFileSync(file, 'theirs');
    save(Buffer.from('ours'));
  };
  expect(() => updateFile(file, edit)).toThrow(/another program/);
  expect(read()).toBe('theirs');
});

test('a lock that has been held for too long is taken over, and its holder finds out', () => {
  const stuck = lockFile(file);
  const [ticket = ''] = fs.readdirSync(stuck.folder);
  fs.utimesSync(join(stuck.folder, ticket), 0, 0);
  replaceFile(file, Buffer.from('new'));
  expect([read(), stuck.renew()]).toEqual(['new', false]);
  expect(fs.readdirSync(folder)).toEqual(['data.psd1']);
});

describe('as on Windows', () => {
  beforeEach(() => void Object.defineProperty(process, 'platform', { value: 'win32' }));

  test('a rename is tried again while a scanner holds the file', () => {
    vi.mocked(fs.renameSync)
      .mockImplementationOnce(failWith('EPERM'))
      .mockImplementationOnce(failWith('EBUSY'));
    replaceFile(file, Buffer.from('new'));
    expect(read()).toBe('new');
  });

  test('nothing is left by a Node whose rmSync passes over paths that are not ASCII', () => {
    vi.mocked(fs.rmSync).mockReturnValue();
    fs.writeFileSync(file, Buffer.alloc(6_000_000));
    replaceFile(file, Buffer.from('new'));
    expect(fs.readdirSync(folder)).toEqual(['data.psd1']);
  });

  test('a lock does not take on the read-only mark of its folder', () => {
    // Only as Node reports it: the mark does not keep Windows from writing in a folder.
    const marked = Object.assign(fs.statSync(folder), { mode: 0o40444 });
    vi.mocked(fs.statSync).mockReturnValueOnce(marked);
    const lock = lockFile(file);
    expect(fs.statSync(lock.folder).mode & 0o200).toBe(0o200);
    lock.release();
  });

  test('a disk that cannot tell its real path is written to', () => {
    vi.mocked(fs.realpathSync.native).mockImplementation(failWith('EISDIR'));
    replaceFile(file, Buffer.from('new'));
    expect(read()).toBe('new');
  });
});
