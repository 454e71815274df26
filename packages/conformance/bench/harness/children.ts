import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../src/powershell.js';

export const PACKAGE = join(REPOSITORY, 'packages/conformance');

// Inside this package, so that a script in it finds the built libraries by their names.
const cache = join(PACKAGE, 'node_modules/.cache');
mkdirSync(cache, { recursive: true });
export const SCRATCH = mkdtempSync(join(cache, 'bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Variables such as NODE_EXTRA_CA_CERTS slow every start of Node, and so flatter a ratio. */
const CLEAN_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
);

/** What a program prints. It throws if the program fails. */
export function run(program: string, ...args: string[]): string {
  return execFileSync(program, args, {
    env: CLEAN_ENVIRONMENT,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

/** Runs a script of children/ in a fresh Node without a TypeScript loader, and gives its answer. */
export function inChild(script: string, ...args: (string | number)[]): unknown {
  const outfile = join(SCRATCH, `${script}.mjs`);
  if (!existsSync(outfile)) {
    const entryPoints = [join(PACKAGE, `bench/children/${script}.ts`)];
    buildSync({
      entryPoints,
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      target: 'node20',
    });
  }
  return JSON.parse(run(process.execPath, outfile, ...args.map(String)));
}
