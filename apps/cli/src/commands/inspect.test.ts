import { expect, test } from 'vitest';
import { run } from '../../test/run.js';

test.each([
  ['', '[null, "", [], [null]]', "@($null, '', @(), @($null))"],
  ['--depth 1', '[[1, 2]]', '@(,@(...))'],
  ['--strip-length 3', '"a  bcd"', "'a b'..."],
  ['--style table --width 20', `[{"a": "${'x'.repeat(30)}"}]`, `a\n-\n${'x'.repeat(19)}…`],
  ['--type', '1', '[int]1'],
  ['--style pairs', '{"a": 1, "b": 2}', '{[a, 1], [b, 2]}'],
])('%s %s', async (flags, stdin, text) => {
  expect((await run(['inspect', ...flags.split(' ').filter(Boolean)], { stdin })).stdout).toBe(
    `${text}\n`,
  );
});

test('--expand spreads every level, and --expand-depth some', async () => {
  const lineCount = async (...flags) =>
    (await run(['inspect', ...flags], { stdin: '[[1, 2], [3, 4]]' })).stdout.trimEnd().split('\n')
      .length;
  expect([
    await lineCount(),
    await lineCount('--expand-depth', '1'),
    await lineCount('--expand'),
  ]).toEqual([1, 4, 10]);
});

test('a table is fitted to the terminal', async () => {
  const stdin = `["${'x'.repeat(200)}"]`;
  const shown = async (columns?: number) =>
    (await run(['inspect', '--style', 'table'], { stdin, columns })).stdout.trimEnd().length;
  expect([await shown(50), await shown()]).toEqual([50, 120]);
});
