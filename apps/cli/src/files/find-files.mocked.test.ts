import { localFiles } from '@psdata/lint/node';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

vi.mock('node:fs', async (original) => {
  const actual = await original<typeof fs>();
  const asLink = (entry) =>
    Object.assign(entry, {
      isSymbolicLink: () => true,
      isDirectory: () => false,
      isFile: () => false,
    });
  return {
    ...actual,
    readdirSync: (path, options) => actual.readdirSync(path, options).map(asLink),
  };
});

useScratchFolder();

describe('where a listing calls everything a link, as in OneDrive', () => {
  beforeEach(() => {
    writeFiles({ 'Kiln/lib/a.psd1': '@{a=1}', 'elsewhere/b.psd1': '@{a=1}' });
    fs.symlinkSync(join(process.cwd(), 'elsewhere'), 'Kiln/link', 'junction');
  });

  test.each(['Kiln', 'Kiln/**/*.psd1'])(
    '%s has its folders searched, but no true link',
    async (path) => {
      const { stdout } = await run(['format', '--check', path]);
      expect(stdout).toBe(`${join('Kiln', 'lib', 'a.psd1')}\n`);
    },
  );

  test('the rules of check tell its folders from a true link', () => {
    expect(localFiles.list('Kiln')).toEqual([
      { name: 'lib', isFolder: true },
      { name: 'link', isFolder: false },
    ]);
  });
});
