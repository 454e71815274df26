import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();

const BASE = "@{\n  Least = [version]'1.0' # oldest\n  Size = 20MB\n  Tags = 'a', 'b'\n}\n";
const files = (more = {}) =>
  writeFiles({ 'base.psd1': BASE, 'b.json': '{"size": 1}', 'c.yaml': 'Tags: [B, c]\n', ...more });

test('merges any formats into that of the first file, with its types', async () => {
  files();
  const args = [
    'merge',
    'base.psd1',
    'b.json',
    'c.yaml',
    '--lists',
    'union',
    '--expand-depth',
    '0',
  ];
  expect(await run(args)).toMatchObject({
    code: 0,
    stdout: "@{ Least = [version]'1.0'; Size = 1; Tags = @('a', 'b', 'c') }\n",
    stderr: '',
  });
});

test('the extension of --output tells its format, and an empty layer adds nothing', async () => {
  files({ 'empty.psd1': '# none\n' });
  await run(['merge', 'b.json', 'empty.psd1', '-', '-o', 'out.yaml'], { stdin: '@{ x = 2 }' });
  expect(readFileSync('out.yaml', 'utf8')).toBe('size: 1\nx: 2\n');
});

test('--in-place keeps comments and spellings, and warns if $PSScriptRoot moves', async () => {
  files({ 'sub/d.psd1': '@{\n  # Where\n  Root = "$PSScriptRoot/x"\n  Size = 1GB\n}' });
  const { code, stderr } = await run(['merge', 'base.psd1', 'sub/d.psd1', '--in-place']);
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/^sub.d.psd1: warning: \$PSScriptRoot/),
  ]);
  expect(readFileSync('base.psd1', 'utf8')).toBe(
    BASE.replace('20MB', '1GB').replace('\n}', '\n  # Where\n  Root = "$PSScriptRoot/x"\n}'),
  );
});

const LOOP =
  '<Objs xmlns="http://schemas.microsoft.com/powershell/2004/04"><Obj RefId="0"><MS><Ref N="Me" RefId="0"/></MS></Obj></Objs>';

test.each([
  ['bad.json', '{\n"a": }', /^bad.json:2:6: error/],
  ['bad.psd1', '@{\n a = }', /^bad.psd1:2:\d: error/],
  ['list.json', '[1]', /^list.json: error: This holds a list and base.psd1 a table/],
  ['loop.clixml', LOOP, /^loop.clixml: error: This value contains itself/],
])('a fault in %s names it, and no file is touched', async (name, text, message) => {
  files({ [name]: text, 'out.psd1': 'old' });
  for (const flags of [['--in-place'], ['-o', 'out.psd1']]) {
    const result = await run(['merge', 'base.psd1', 'b.json', name, ...flags]);
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
  }
  expect(['base.psd1', 'out.psd1'].map((path) => readFileSync(path, 'utf8'))).toEqual([
    BASE,
    'old',
  ]);
});

test.each([[['-', '-']], [['-', '-', '--in-place']], [['base.psd1', '--in-place', '-o', 'x']]])(
  '%j is a usage error',
  async (args) => {
    files();
    expect((await run(['merge', ...args])).code).toBe(2);
  },
);

test('--dialect keeps the types as converters', async () => {
  files({ 'm.psd1': '@{ Light = (ConsoleColor Red) }' });
  const args = ['merge', 'm.psd1', 'b.json', '--dialect', 'metadata', '--expand-depth', '0'];
  expect((await run(args)).stdout).toBe('@{ Light = (ConsoleColor Red); size = 1 }\n');
});

test('-o warns of casts that Import-PowerShellDataFile refuses, unless they were asked for', async () => {
  writeFiles({ 'a.psd1': '@{ Cone = 6 }', 'b.toml': 'Fired = 2030-01-31T10:00:00Z' });
  const warnings = async (...args: string[]) =>
    (await run(['merge', 'a.psd1', ...args, '-o', 'c.psd1'])).stderr;
  expect(await warnings('b.toml')).toMatch(/^c.psd1: warning: .*--language-mode restricted/);
  expect(await warnings('a.psd1')).toBe('');
  for (const flags of ['--language-mode=full', '--language-mode=restricted', '--dialect=metadata'])
    expect(await warnings('b.toml', flags)).toBe('');
});
