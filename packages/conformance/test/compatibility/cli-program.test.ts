// What all commands share, and the two that read no data file: key and command.
import { expect, test } from 'vitest';
import { printed, psdata } from './command.js';
import { CODE_PAGE_TABLE } from './samples.js';

const COMMANDS = 'convert get set append delete bump format check inspect key command'.split(' ');

test.concurrent.each(['-V', '--version'])('%s', async (flag) => {
  expect(await psdata(flag)).toMatchObject(printed(expect.stringMatching(/^\d+\.\d+\.\d+\S*\n$/)));
});

test.concurrent.each([
  ['-h', 'convert'],
  ['--help', 'convert'],
  ['help', 'convert'],
  ['help format', '--write'],
  ['format -h', '--write'],
  ...COMMANDS.map((command) => [`${command} --help`, command]),
])('%s gives help', async (args, subject) => {
  expect(await psdata(args)).toMatchObject(printed(expect.stringContaining(subject)));
});

test.concurrent.each([
  ['no-such-command', 2],
  ['convert --no-such-flag', 2],
  ['convert --to no-such-format', 2],
  ['get -', 2],
  ['convert missing.psd1', 1],
])('%s exits with %i, and says why on standard error', async (args, status) => {
  const stderr = expect.stringMatching(/./);
  expect(await psdata(args)).toEqual({ status, stdout: '', stderr });
});

test.concurrent('an error has its place and its code', async () => {
  expect(await psdata('convert', '@{\n  a = $b }')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^<stdin>:2:7: error: .+ \[UNKNOWN_VARIABLE]$/m),
  });
});

test.concurrent('a warning goes to standard error, and the exit code stays 0', async () => {
  const stderr = expect.stringContaining('warning: ');
  expect(await psdata('get - a', CODE_PAGE_TABLE)).toEqual({ status: 0, stdout: 'é\n', stderr });
});

test.concurrent('key gives the safe spelling of each key', async () => {
  const spellings = expect.stringMatching(/^Margin\s.*^'2U'\s.*^'-Force'\s/ms);
  expect(await psdata('key Margin 2U -Force')).toMatchObject(printed(spellings));
});

test.concurrent.each([
  ['Get-Kiln', '', 'Get-Kiln'],
  ['Get-Kiln [-1,"007"]', '', "Get-Kiln (-1) '007'"],
  ['Get-Kiln -', '{"Force": true}', 'Get-Kiln -Force:$true'],
  [
    'Get-Kiln {"A":1,"B":2,"C":3} --positional ["north"] --redact a --redact b',
    '',
    'Get-Kiln north -A <redacted> -B <redacted> -C 3',
  ],
])('command %s', async (args, input, line) => {
  expect(await psdata(`command ${args}`, input)).toMatchObject(printed(`${line}\n`));
});
