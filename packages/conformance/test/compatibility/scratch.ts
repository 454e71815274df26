import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'psdata-compatibility-'));
afterAll(() => rmSync(root, { recursive: true }));

export const scratchFolder = () => mkdtempSync(join(root, 'case-'));

/** The path of a file in a new folder. Without content the file does not exist yet. */
export function scratchFile(name: string, content?: string | Uint8Array) {
  const file = join(scratchFolder(), name);
  mkdirSync(dirname(file), { recursive: true });
  if (content !== undefined) writeFileSync(file, content);
  return file;
}
