import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The files with one of these endings under the folder that `PSDATA_CORPUS` names. */
export function corpusFiles(...endings: string[]): string[] {
  const folder = process.env.PSDATA_CORPUS;
  if (!folder) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => endings.some((ending) => name.endsWith(ending)))
    .map((name) => resolve(folder, name))
    .sort();
}

/** What the repository calls a real file: the start of the SHA-256 of its bytes. */
export function fingerprint(file: string): string {
  return createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 12);
}
