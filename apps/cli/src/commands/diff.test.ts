import { expect, test } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();

function compare(before, after, flags = [], options = {}) {
  writeFiles({ 'a/x.psd1': before, 'b/x.psd1': after });
  return run(['diff', 'a/x.psd1', 'b/x.psd1', ...flags], options);
}

test('layout, comments, the order of keys and the folder do not count', async () => {
  const result = await compare(
    '@{ a = 0x10; r = $PSScriptRoot }',
    '# c\n@{\nR=$PSScriptRoot\nA=16}',
  );
  expect(result).toMatchObject({ code: 0, stdout: '', stderr: '' });
});

test('prints a line for each difference, and exits with 1', async () => {
  const result = await compare("@{ P = 80; L = 1, 2; Old = 'x' }", '@{ P = "8`n0"; L = 1, 5, 2 }');
  expect(result).toMatchObject({ code: 1, stdout: '~ P: 80 -> "8`n0"\n+ L[1]: 5\n- Old: \'x\'\n' });
});

test('has colour on a terminal only', async () => {
  const { stdout } = await compare('@{}', '@{ a = 1 }', [], { terminal: true });
  expect(stdout).toBe('\x1b[32m+ a: 1\x1b[39m\n');
});

test('--json gives plain values', async () => {
  const { stdout } = await compare('@{ a = 1; b = $null }', '@{ a = @(2) }', ['--json']);
  expect(JSON.parse(stdout)).toEqual([
    { change: 'changed', path: 'a', before: 1, after: [2] },
    { change: 'removed', path: 'b', before: null },
  ]);
});

test.each([
  ['1, 2', '2, 1', '--ignore-order'],
  ["'a'", "'A'", '--ignore-case'],
  ['@{ Id = 1 }, @{ Id = 2 }', '@{ Id = 2 }, @{ Id = 1 }', '--key=Id'],
])('%s and %s are equal with %s', async (before, after, flag) => {
  expect([
    (await compare(before, after)).code,
    (await compare(before, after, [flag])).code,
  ]).toEqual([1, 0]);
});

test('--types shows the types of values that look alike', async () => {
  expect((await compare('1', '[byte]1', ['--types'])).stdout).toBe('~ .: [int]1 -> [byte]1\n');
});

test('a secret is compared and never shown', async () => {
  const xml = (secret) =>
    `<Objs xmlns="http://schemas.microsoft.com/powershell/2004/04"><SS>${secret}</SS></Objs>`;
  writeFiles({ 'a.clixml': xml('6100'), 'b.clixml': xml('6200') });
  expect((await run(['diff', 'a.clixml', 'a.clixml'])).code).toBe(0);
  const { code, stdout } = await run(['diff', 'a.clixml', 'b.clixml']);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^~ \D*$/)]);
});

test('a broken file is named, and exits with 2', async () => {
  expect(await compare('@{}', '@{\n a = }')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/^b.x.psd1:2:/),
  });
});
