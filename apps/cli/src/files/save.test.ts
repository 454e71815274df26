import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { parse } from '@psdata/reader';
import { describe, expect, test } from 'vitest';
import { useBundle } from '../../test/bundle.js';
import { run, useScratchFolder, utf16, writeFiles } from '../../test/run.js';

const { bin } = useBundle();
useScratchFolder();

const KILLER = fileURLToPath(new URL('../../test/kill-at-step.cjs', import.meta.url));
const read = (path) => parse<Record<string, unknown>>(readFileSync(path));

test.each([0, 5000])('editors that start at once lose nothing (%i bytes more)', async (size) => {
  writeFiles({ 'a.psd1': `@{ L = @(); Rest = '${'x'.repeat(size)}' }` });
  const items = Array.from({ length: 8 }, (_, index) => `x${index}`);
  await Promise.all(
    items.map((item) =>
      promisify(execFile)(process.execPath, [bin, 'append', 'a.psd1', 'L', item]),
    ),
  );
  expect((read('a.psd1').L as string[]).sort()).toEqual(items);
  expect(readdirSync('.')).toEqual(['a.psd1']);
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test.each([0, 9000])('a kill at any step loses nothing (%i bytes more)', async (size) => {
    const Rest = '0123456789'.repeat(size / 10);
    const seen = new Set();
    for (let step = 1, isKilled = true; isKilled; step++) {
      writeFiles({ 'a.psd1': utf16(`@{ Name = 'the old one'; Rest = '${Rest}' }`) });
      if (step === 1) linkSync('a.psd1', 'link.psd1');
      chmodSync('a.psd1', 0o640);
      const args = ['--require', KILLER, bin, 'set', 'a.psd1', 'Name', 'new'];
      const env = { ...process.env, KILL_AT: String(step) };
      isKilled = spawnSync(process.execPath, args, { env }).signal === 'SIGKILL';
      const { Name } = read('a.psd1');
      expect(read('a.psd1')).toEqual({ Name: expect.stringMatching(/^(the old one|new)$/), Rest });
      expect(statSync('a.psd1').mode & 0o777 & ~0o640).toBe(0);
      if (isKilled) seen.add(Name);

      await run(['set', 'a.psd1', 'Next', 'edit']);
      expect(read('link.psd1')).toEqual({ Name, Rest, Next: 'edit' });
      expect(statSync('a.psd1')).toMatchObject({ nlink: 2, mode: 0o100640 });
      expect(readdirSync('.')).toEqual(['a.psd1', 'link.psd1']);
    }
    expect(seen.size).toBe(2);
  });
});
