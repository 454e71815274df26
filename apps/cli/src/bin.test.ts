import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { useBundle } from '../test/bundle.js';

const MANIFEST = fileURLToPath(new URL('../../../examples/Kiln.psd1', import.meta.url));

const { folder, bin, psdata } = useBundle();

test('the bundle reads and writes every format', () => {
  let data = '{"a":"é"}';
  for (const [from, to] of [
    ['json', 'ini'],
    ['ini', 'yaml'],
    ['yaml', 'clixml'],
    ['clixml', 'psd1'],
    ['psd1', 'csv'],
    ['csv', 'jsonl'],
  ]) {
    const { stdout, stderr } = psdata(['convert', '--from', from, '--to', to, '--no-ascii'], data);
    expect(stderr).toBe('');
    data = stdout;
  }
  expect(data).toBe('{"a":"é"}\n');
});

test('get loads neither the rules of check nor a library that its file does not need', () => {
  const spy = join(folder, 'list-modules.cjs');
  writeFileSync(
    spy,
    "process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))));",
  );
  const loaded = (args: string[], input = ''): string[] =>
    JSON.parse(psdata(['get', ...args], input, ['--require', spy]).stderr)
      .slice(1)
      .map((path) => basename(path));
  expect(loaded([MANIFEST, 'ModuleVersion'])).toEqual(['psdata.js', 'reading.js']);
  expect(loaded(['-', 'a', '--from', 'toml'], 'a = 1')).toEqual([
    'psdata.js',
    'reading.js',
    'smol-toml.cjs',
  ]);
  expect(readFileSync(join(folder, 'dist/reading.js'), 'utf8')).not.toContain('FLATTENED_LIST');
});

test('exit codes reach the shell', () => {
  expect(
    [psdata(['check', MANIFEST]), psdata(['convert'], '@{'), psdata(['fire'])].map(
      ({ status }) => status,
    ),
  ).toEqual([0, 1, 2]);
});

const LARGE = JSON.stringify(Array.from({ length: 50_000 }, (_, index) => `line ${index} é`));

test('output larger than a pipe arrives whole', () => {
  const args = ['convert', '--to', 'json', '--expand-depth', '-1', '--no-ascii'];
  expect(psdata(args, LARGE).stdout).toBe(`${LARGE}\n`);
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [bin, 'convert']);
  child.stdout.destroy();
  child.stdin.end(LARGE);
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('the licences of the bundled libraries are shipped', () => {
  const notices = readFileSync(join(folder, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of [
    'commander',
    'csv-parse',
    'csv-stringify',
    'js-ini',
    'jsonc-parser',
    'saxes',
    'smol-toml',
    'yaml',
  ]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
});
