import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../test/run.js';

useScratchFolder();
beforeEach(() =>
  writeFiles({
    'a.psd1': "@{ Name = 'Müller' }",
    'b.psd1': '@{}',
    'Müller.psd1': "@{ ModuleVersion = 'x'; RequiredModules = 'Clay' }",
  }),
);

const ESCAPED = 'M\\u00fcller';
const psdata = (line: string, options = {}) => run(line.split(' '), options);

test.each([
  ['convert a.psd1', ESCAPED],
  ['convert a.psd1 --to psd1', 'M$([char]0xfc)ller'],
  ['get a.psd1 .', ESCAPED],
  ['get a.psd1 Name --to json', ESCAPED],
  ['get a.psd1 --keys', 'Name'],
  ['merge a.psd1 b.psd1 --to yaml', ESCAPED],
])('%s --ascii', async (line, text) => {
  expect(await psdata(`${line} --ascii`)).toMatchObject({
    stdout: expect.stringContaining(text),
    stderr: '',
  });
});

test.each([
  ['get a.psd1 Name', /Add --to json/],
  ['convert a.psd1 --to csv', /no escapes.*\(at Name\)/],
])('%s --ascii is refused', async (line, message) => {
  expect(await psdata(`${line} --ascii`)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ['convert a.psd1', ESCAPED],
  ['convert a.psd1 --to jsonl', ESCAPED],
  ['get a.psd1 .', ESCAPED],
  ['merge a.psd1 b.psd1 --to json', ESCAPED],
  ['diff a.psd1 b.psd1 --json', ESCAPED],
  ['check Müller.psd1 --json', ESCAPED],
  ['deps Müller.psd1 --json', ESCAPED],
  ['convert a.psd1 --no-ascii', 'Müller'],
  ['convert a.psd1 --to yaml', 'Müller'],
  ['get a.psd1 Name', 'Müller'],
])('%s in a pipe on Windows gives %s', async (line, text) => {
  expect((await psdata(line, { isWindows: true })).stdout).toContain(text);
});

test('JSON is UTF-8 on a terminal, in a file, and on other systems', async () => {
  await psdata('convert a.psd1 -o a.json', { isWindows: true });
  expect(readFileSync('a.json', 'utf8')).toContain('Müller');
  for (const options of [{ isWindows: true, terminal: true }, {}])
    expect((await psdata('convert a.psd1', options)).stdout).toContain('Müller');
});
