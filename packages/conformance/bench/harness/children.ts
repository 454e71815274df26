import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../src/powershell.js';
import type { Result } from './figures.js';

export const PACKAGE = join(REPOSITORY, 'packages/conformance');
export const COMMAND = join(REPOSITORY, 'apps/cli/dist/psdata.js');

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

/** A script of children/ as a file that Node runs without a TypeScript loader. */
export function built(script: string, format: 'esm' | 'cjs'): string {
  const outfile = join(SCRATCH, `${script}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  if (!existsSync(outfile)) {
    const entryPoints = [join(PACKAGE, `bench/children/${script}.ts`)];
    buildSync({
      entryPoints,
      outfile,
      bundle: true,
      packages: 'external',
      format,
      target: 'node20',
    });
  }
  return outfile;
}

/** Runs a script of children/ in a fresh Node, and gives its answer. */
export function inChild(script: string, ...args: (string | number)[]): unknown {
  return JSON.parse(run(process.execPath, built(script, 'esm'), ...args.map(String)));
}

export type Cost = Required<Result>;

/** The time and peak memory of Node with these arguments. What it prints goes to the file `printed`. */
export function costOf(args: readonly string[], printed?: string): Cost {
  const preload = ['--require', built('peak', 'cjs')];
  const stdout = printed === undefined ? 'ignore' : openSync(printed, 'w');
  const start = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, [...preload, ...args], {
    env: CLEAN_ENVIRONMENT,
    encoding: 'utf8',
    stdio: ['ignore', stdout, 'pipe', 'pipe'],
  });
  const ms = performance.now() - start;
  if (stdout !== 'ignore') closeSync(stdout);
  assert.equal(status, 0, `${args.join(' ')} failed: ${stderr}`);
  return { ms, mb: Number(output[3]) };
}
