import { beforeEach, expect, test } from 'vitest';
import { run, useScratchFolder, utf16, writeFiles } from '../../test/run.js';

useScratchFolder();
beforeEach(() => writeFiles({ 'a.psd1': '@{ a = @(1) } # é', 'bad.json': '[\n  nope]' }));

const psdata = (line: string, stdin: string | Uint8Array = '') =>
  run([...line.split(' '), '--dry-run'], { stdin });

test.each([
  ['set a.psd1 a --json', '["1","true"]\r\n', "@('1', 'true')"],
  ['set a.psd1 a --expr', '2kb', '2048'],
  ['set a.psd1 a', utf16('Müller\r\n'), "'Müller'"],
  ['set a.psd1 a', '\ufeff a \n\n', '" a `n"'],
  ['append a.psd1 a', '--json\n', "@(1, '--json')"],
])('%s takes %j from a file or a pipe', async (line, content, value) => {
  writeFiles({ 'value.txt': content });
  for (const source of ['value.txt', '-']) {
    expect(await psdata(`${line} --value-file ${source}`, content)).toMatchObject({
      stdout: `@{ a = ${value} } # é`,
      stderr: '',
    });
  }
});

test('a dash as VALUE is a string', async () => {
  expect((await psdata('set a.psd1 a -', 'piped')).stdout).toBe("@{ a = '-' } # é");
});

test.each([
  ['set a.psd1 a', 2, /missing required argument 'value'/],
  ['set a.psd1 a b --value-file -', 2, /not both/],
  ['set - a --value-file -', 2, /Only one/],
  ['set a.psd1 a --value-file none.txt', 1, /Cannot read none.txt/],
  ['set a.psd1 a --value-file bad.json --json', 1, /^bad.json:2:3: /],
  ['set a.psd1 a --value-file -', 0, /^<stdin>: warning: The input is empty/],
])('%s exits with %i', async (line, code, message) => {
  expect(await psdata(line)).toMatchObject({ code, stderr: expect.stringMatching(message) });
});
