import { expect, test } from 'vitest';
import { run } from '../../test/run.js';

async function warns(flags: string[], isWindows = true) {
  const args = ['convert', '--from', 'csv', '--to', 'json', ...flags];
  const { code, stderr } = await run(args, { stdin: 'Glaze name;Cone\nAsh;6\n', isWindows });
  expect(code).toBe(0);
  return stderr.includes(`${flags[0]} has one name`);
}

test.each(['--select', '--header'])('%s warns on Windows of what was once a list', async (flag) => {
  expect(await warns([flag, 'Glaze Cone'])).toBe(true);
  expect(await warns([flag, 'Glaze Cone'], false)).toBe(false);
  expect(await warns([flag, 'Glaze name,Cone'])).toBe(false);
  expect(await warns([flag, 'Cone'])).toBe(false);
});

test('a name in quotes is meant to have its space', async () => {
  expect(await warns(['--select', "'Glaze name'"])).toBe(false);
});
