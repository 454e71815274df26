import { createHash, randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { replaceFile, Spool } from '../node.js';

const checksum = (pieces) =>
  [...pieces].reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest('hex');

test.each([
  [3, undefined],
  [700_000, undefined],
  [700_000, 10],
  [700_000, 9_000_000],
  [3, 9_000_000],
])('ten pieces of %i bytes are saved over a file of %s', (size, oldSize) => {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-spool-'));
  const spool = new Spool(folder);
  onTestFinished(() => {
    spool.close();
    rmSync(folder, { recursive: true });
  });
  const pieces = Array.from({ length: 10 }, () => randomBytes(size));
  for (const piece of pieces.slice(1)) spool.append(piece);
  spool.prepend(pieces[0] as Buffer);
  expect(spool.length).toBe(10 * size);
  // Windows shows a deleted file for as long as it is open.
  if (process.platform !== 'win32') expect(readdirSync(folder)).toEqual([]);

  const file = join(folder, 'data');
  if (oldSize !== undefined) writeFileSync(file, Buffer.alloc(oldSize, 'o'));
  const before = statSync(file, { throwIfNoEntry: false });
  replaceFile(file, spool);
  spool.close();
  expect(checksum([readFileSync(file)])).toBe(checksum(pieces));
  if (before) expect(statSync(file).ino).toBe(before.ino);
  expect(readdirSync(folder)).toEqual(['data']);
});
