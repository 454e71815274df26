import { expect, test } from 'vitest';
import { run, utf16 } from '../../test/run.js';

test.each([
  [['Get-Kiln'], 'Get-Kiln'],
  [
    ['./fire it.ps1', '{"Ids": [4, 5], "Force": false}'],
    "& './fire it.ps1' -Ids @(4, 5) -Force:$false",
  ],
  [['Get-Kiln', '["007", 9007199254740993]'], "Get-Kiln '007' 9007199254740993"],
  [
    ['Get-Kiln', '{"Key": "hush"}', '--positional', '["a b"]', '--redact', 'key'],
    "Get-Kiln 'a b' -Key <redacted>",
  ],
  [['Get-Kiln', '-'], "Get-Kiln -Name 'O''Neil'"],
])('%j', async (args, line) => {
  expect((await run(['command', ...args], { stdin: utf16(`{"Name": "O'Neil"}`) })).stdout).toBe(
    `${line}\n`,
  );
});

test.each([
  [['{Name: 1}'], /^<json>:1:2: /],
  [['5'], /map of named parameters/],
  [['{}', '--positional', '5'], /JSON array/],
])('%j fails', async (args, message) => {
  expect(await run(['command', 'Get-Kiln', ...args])).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['Pasword', 'warning: --redact Pasword hides nothing: there is no such parameter.\n'],
  ['password', ''],
])('--redact %s warns if it hides nothing', async (name, stderr) => {
  expect(await run(['command', 'a', '{"Password": "x"}', '--redact', name])).toMatchObject({
    stderr,
  });
});

test.each([
  [3000, /^$/],
  [3050, /^warning: .* cmd.exe takes 8191\./],
  [12_300, /^warning: .* Windows takes 32766\./],
])('--encoded with a value of %i characters', async (length, warning) => {
  const text = 'ü'.repeat(length);
  const { code, stdout, stderr } = await run(['command', 'a', `["${text}"]`, '--encoded']);
  expect([code, Buffer.from(stdout, 'base64').toString('utf16le')]).toEqual([0, `a '${text}'`]);
  expect(stderr).toMatch(warning);
});

test('a redacted line, which cannot run, is not encoded', async () => {
  expect((await run(['command', 'a', '{"b": 1}', '--encoded', '--redact', 'b'])).code).toBe(2);
});
