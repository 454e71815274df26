import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

const BUILD = fileURLToPath(new URL('../scripts/build.js', import.meta.url));

/** Builds the command for one test file, outside the checkout, where it has no node_modules. */
export function useBundle() {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-bundle-'));
  const bin = join(folder, 'dist/psdata.js');
  beforeAll(() => void execFileSync(process.execPath, [BUILD, join(folder, 'dist')]));
  afterAll(() => rmSync(folder, { recursive: true }));
  const psdata = (args, input = '', nodeFlags: string[] = []) =>
    spawnSync(process.execPath, [...nodeFlags, bin, ...args], { input, encoding: 'utf8' });
  return { folder, bin, psdata };
}
