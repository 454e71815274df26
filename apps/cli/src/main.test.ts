import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { run } from '../test/run.js';
import { main } from './main.js';

const COMMANDS = 'convert get set append delete bump format check inspect key command'.split(' ');

test('the help lists every command', async () => {
  const { code, stdout } = await run(['--help']);
  expect(code).toBe(0);
  for (const name of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
});

test.each(COMMANDS)('%s has help with an example', async (name) => {
  for (const args of [
    [name, '--help'],
    [name, '-h'],
    ['help', name],
  ]) {
    const { code, stdout, stderr } = await run(args);
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain(`$ psdata ${name} `);
  }
});

test('--version', async () => {
  expect((await run(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\S*\n$/);
});

test.each([
  ['', /Usage: psdata/],
  ['convrt', /Did you mean convert/],
  ['constructor', /unknown command/],
  ['convert --langauge-mode full', /Did you mean --language-mode/],
  ['convert --version 5.1', /Did you mean --ps-version/],
  ['convert --to jsno', /Did you mean json/],
  ['convert --to yml', /Did you mean yaml/],
  ['convert --expand-depth x', /whole number from -1/],
  ['convert --max-size big', /500MB/],
  ['convert --var a', /NAME=VALUE/],
  ['convert --delimiter ab', /one character/],
  ['convert --encoding klingon', /encoding 'klingon'/],
  ['convert --explicit', /^error: .*needs casts.* To use --explicit, set --language-mode /],
  ['convert --full-type-name', /To use --full-type-name, /],
  ['convert --to yaml --indent tab', /spaces/],
  ['convert a b', /too many arguments/],
  ['get a.psd1', /missing required argument 'path'/],
  ['set a.psd1 a b --jsno', /Did you mean --json/],
  ['set a.psd1 a b --json --expr', /cannot be used with/],
  ['format --check --write', /cannot be used with/],
])('wrong usage: psdata %s', async (line, message) => {
  const { code, stdout, stderr } = await run(line.split(' ').filter(Boolean), { stdin: '[1]' });
  expect(stderr).toMatch(message);
  expect([code, stdout]).toEqual([2, '']);
});

test.each(['convert', 'inspect', 'format', 'check'])(
  '%s does not wait at a terminal',
  async (name) => {
    const { code, stderr } = await run([name], { terminal: true });
    expect(stderr).toContain('Name a file');
    expect(code).toBe(2);
  },
);

test('a fault shows its place, its reason and the code', async () => {
  const { code, stderr } = await run(['convert'], { stdin: '@{\n  Font-Size = 24\n}' });
  expect(stderr).toMatch(
    /^<stdin>:2:3: error: .*'Font-Size'.* \[INVALID_KEY\]\n2 \| {3}Font-Size = 24\n {2}\| {3}\^\n$/,
  );
  expect(code).toBe(1);
});

test.each([
  ['@{ a = $env:ARCH }', [], /--var env:ARCH=VALUE.*--unresolved keep/],
  ['@{ a = @{} }', ['--max-depth', '1'], /1 level.*Raise --max-depth/],
  ['@{ a = 1 }', ['--max-size', '5'], /\(5\).*Raise --max-size/],
  [Buffer.from("'\xe9'", 'latin1'), [], /warning: .*--encoding/],
  ['@{ maxDepth = 1; maxdepth = 2 }', [], /maxDepth/],
])('messages name flags, not options: %s', async (stdin, flags, message) => {
  expect((await run(['convert', ...flags], { stdin })).stderr).toMatch(message);
});

test('data that reads like advice is not reworded', async () => {
  const { stderr } = await run(['convert'], { stdin: '{"maxSize (1)": 1, "maxSize (1)": 2}' });
  expect(stderr).toContain("The name 'maxSize (1)'");
});

test('a command advises no flag that it lacks', async () => {
  const { stderr } = await run(['command', 'Get-Kiln', '['.repeat(300)]);
  expect(stderr).toContain('deeper than 256 levels. [MAX_DEPTH]');
});

describe.each([
  ['inspect', '[1]'],
  ['convert', '[1'],
])('the colours of %s', (name, stdin) => {
  test.each([
    [true, {}, true],
    [true, { NO_COLOR: '1' }, false],
    [true, { TERM: 'dumb' }, false],
    [false, {}, false],
  ])('terminal %s with %j', async (terminal, env, isColored) => {
    const { stdout, stderr } = await run([name, '-'], { stdin, terminal, env });
    expect((stdout + stderr).includes('\x1b[')).toBe(isColored);
  });
});

test('a bug exits with 70 and its stack, and a refusal of the system with 1', async () => {
  const failing = async (error) => {
    let stderr = '';
    const code = await main(['convert', '-'], {
      stdin: {
        isTerminal: false,
        chunks: () =>
          new Readable({
            read() {
              this.destroy(error);
            },
          }),
      },
      stdout: { isTerminal: false, write: () => undefined },
      stderr: { isTerminal: false, write: (text) => (stderr += String(text)) },
      env: {},
    });
    return { code, stderr };
  };
  expect(await failing(new TypeError('oops'))).toEqual({
    code: 70,
    stderr: expect.stringMatching(/bug in psdata[^]*TypeError: oops\n +at /),
  });
  expect(await failing(Object.assign(new Error('EIO'), { syscall: 'read' }))).toEqual({
    code: 1,
    stderr: 'error: Could not finish: EIO\n',
  });
});

test('from psd1 to psd1, all that stops being code is named', async () => {
  const stdin = '@{ Test = { $_ -gt 1 }; At = Get-Date\n Core = $PSEdition -eq "Core" }';
  const { stderr } = await run(['convert', '--to', 'psd1', '--unresolved', 'keep'], { stdin });
  expect(stderr.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/\$PSEdition, first on line 2/),
    expect.stringMatching(/at Test\..*--language-mode constrained/),
    expect.stringMatching(/not evaluated.*at At\./),
  ]);
});
