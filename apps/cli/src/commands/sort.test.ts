import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();

async function sorted(name, text, ...args) {
  writeFiles({ [name]: text });
  return { ...(await run(['sort', name, ...args])), text: readFileSync(name, 'utf8') };
}

test.each([
  ['a.psd1', '@{\n b = 2, 1 # B\n a = 1KB\n}', [], '@{\n a = 1KB\n b = 2, 1 # B\n}'],
  ['a.psd1', '@{ b = 2, 1; a = 4, 3 }', ['b', '--items'], '@{ b = 1, 2; a = 4, 3 }'],
  [
    'a.json',
    '{\r\n\t"b": 1.10,\r\n\t"a": 2\r\n}\r\n',
    [],
    '{\r\n\t"a": 2,\r\n\t"b": 1.10\r\n}\r\n',
  ],
  ['a.yaml', 'z:\n  b: 1\n  a: 2\nc: 3\n', ['z'], 'z:\n  a: 2\n  b: 1\nc: 3\n'],
  ['a.csv', 'b;a\n=1;2\n', ['--delimiter', ';'], '"a";"b"\n"2";"=1"\n'],
  ['a.yaml', 'a: 1 # in order\n', [], 'a: 1 # in order\n'],
])('%s %j %j', async (name, before, args, text) => {
  expect(await sorted(name, before, ...args)).toMatchObject({ code: 0, stdout: '', text });
});

test.each([
  ['a.yaml', 'b: 1 # note\na: 2\n'],
  ['a.yaml', 'b: 0x10\na: 2\n'],
  ['a.ini', '; note\nb=1\na=2\n'],
  ['a.toml', 'b = 1 # note\na = 2\n'],
])('%s is not saved if it would lose a part of %j', async (name, text) => {
  expect(await sorted(name, text)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--dry-run'),
    text,
  });
  expect(await sorted(name, text, '--dry-run')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^a/),
    text,
  });
});

test.each([
  ['@{ b = 1; a = 2 }', '@{ a = 2; b = 1 }'],
  ['{"b":1,"a":2}', '{\n  "a": 2,\n  "b": 1\n}\n'],
])('%s on standard input is told by its looks', async (stdin, stdout) => {
  expect(await run(['sort', '-'], { stdin })).toMatchObject({ code: 0, stdout });
});
