import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll } from 'vitest';

const PRETTIER = createRequire(import.meta.url).resolve('prettier/bin/prettier.cjs');

/** Builds the plugin from source, and gives a function that makes a project which uses it. */
export function useProjects() {
  const root = mkdtempSync(join(tmpdir(), 'psdata-prettier-'));
  const plugin = join(root, 'plugin.cjs');
  beforeAll(() =>
    build({
      entryPoints: [fileURLToPath(new URL('../src/index.ts', import.meta.url))],
      outfile: plugin,
      bundle: true,
      platform: 'node',
      conditions: ['@psdata/source', 'module'],
    }),
  );
  afterAll(() => rmSync(root, { recursive: true }));

  return (files: Record<string, string | Uint8Array>) => {
    const folder = mkdtempSync(join(root, 'project-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const bytes = (name: string) => readFileSync(join(folder, name));
    return {
      folder,
      bytes,
      text: (name: string) => bytes(name).toString(),
      prettier: (args: string[], input: string | Uint8Array = '') =>
        spawnSync(process.execPath, [PRETTIER, '--plugin', plugin, '--no-color', ...args], {
          cwd: folder,
          input,
          encoding: 'utf8',
        }),
    };
  };
}
