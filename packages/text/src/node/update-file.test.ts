import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { updateFile } from './replace-file.js';

test('a second save, or one after the work has returned, is a wrong call and no conflict', () => {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'a.psd1');
  const wrongCall = expect.objectContaining({ code: 'INVALID_OPTION' });
  updateFile(file, (save) => {
    save(Buffer.from('1'));
    expect(() => save(Buffer.from('2'))).toThrow(wrongCall);
  });
  const late = updateFile(file, (save) => save);
  expect(() => late(Buffer.from('3'))).toThrow(wrongCall);
  expect(readFileSync(file, 'utf8')).toBe('1');
});
