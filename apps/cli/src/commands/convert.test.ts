import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import {
  asJson,
  convert,
  converted,
  refusal,
  run,
  useScratchFolder,
  windowsForms,
  writeFiles,
} from '../../test/run.js';

useScratchFolder();

test('psd1 becomes JSON, and the rest psd1', async () => {
  writeFiles({ 'a.psd1': '@{ a = 1 }', 'a.yml': '{a: 1}', 'a.txt': 'a: 1' });
  expect((await run(['convert', 'a.psd1'])).stdout).toBe('{\n  "a": 1\n}\n');
  expect((await run(['convert', 'a.yml'])).stdout).toBe('@{ a = 1 }\n');
  expect((await run(['convert', 'a.txt', '-o', '-'])).stdout).toBe('@{ a = 1 }\n');
});

test('--dialect metadata keeps converters, with no warning about other readers', async () => {
  const stdin = "(PSObject @{ a = (ConsoleColor Red) } -TypeName 'Kiln')\n";
  const args = ['convert', '--from', 'psd1', '--dialect', 'metadata', '-o', 'out.psd1'];
  expect(await run(args, { stdin })).toMatchObject({ code: 0, stderr: '' });
  expect(readFileSync('out.psd1', 'utf8')).toBe(stdin);
});

test.each([
  ['', /empty/],
  ['hello there', /--from/],
])('%j has no format', async (stdin, message) => {
  expect(await run(['convert'], { stdin })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});

test.each(windowsForms("# Größe\n@{\n  a = 'é'\n}\n"))('psd1 saved as %s', async (_, stdin) => {
  expect(JSON.parse((await run(['convert'], { stdin })).stdout)).toEqual({ a: 'é' });
});

test.each([
  ['out.psd1', '{"a": "e"}', "@{ a = 'e' }\n"],
  ['out.psd1', '{"a": "é"}', "\ufeff@{ a = 'é' }\n"],
  ['out.csv', '{"a": "é"}', '\ufeff"a"\n"é"\n'],
  ['out.tsv', '{"a": 1, "b": 2}', '"a"\t"b"\n"1"\t"2"\n'],
  ['out.yaml', '{"a": "é"}', 'a: é\n'],
])('-o %s from %s', async (output, stdin, content) => {
  expect(await run(['convert', '-o', output], { stdin })).toMatchObject({
    code: 0,
    stdout: '',
    stderr: '',
  });
  expect(readFileSync(output, 'utf8')).toBe(content);
});

test('the input may be the output, and a failure leaves it whole', async () => {
  writeFiles({ 'a.json': '{ "a": [1] }' });
  expect((await run(['convert', 'a.json', '-o', 'a.json', '--to', 'csv'])).code).toBe(1);
  expect(readFileSync('a.json', 'utf8')).toBe('{ "a": [1] }');
  await run(['convert', 'a.json', '-o', 'a.json', '--expand-depth', '-1']);
  expect(readFileSync('a.json', 'utf8')).toBe('{"a":[1]}\n');
  expect(readdirSync('.')).toEqual(['a.json']);
});

test('a file past the limits of Import-PowerShellDataFile is written with a warning', async () => {
  const stdin = JSON.stringify(
    Object.fromEntries(Array.from({ length: 501 }, (_, n) => [`k${n}`, n])),
  );
  const { code, stderr } = await run(['convert', '-o', 'big.psd1'], { stdin });
  expect(stderr).toMatch(/^big\.psd1: warning: .*SkipLimitCheck/);
  expect(code).toBe(0);
});

test.each([
  [['gone.json'], 'Cannot read gone.json: there is no such file or folder.'],
  [['folder'], 'Cannot read folder: it is a folder, not a file.'],
  [['-o', 'folder'], 'Cannot write folder: it is a folder, not a file.'],
  [['-o', 'gone/a.psd1'], 'Cannot write gone/a.psd1: its folder does not exist.'],
])('%j', async (args, message) => {
  mkdirSync('folder');
  expect(await run(['convert', ...args], { stdin: '[]' })).toMatchObject({
    code: 1,
    stderr: `error: ${message}\n`,
  });
});

test('a file has $PSScriptRoot, and --var overrides it', async () => {
  writeFiles({ 'pots/a.psd1': '"$PSScriptRoot/pot.ps1xml"' });
  expect(JSON.parse((await run(['convert', 'pots/a.psd1'])).stdout)).toBe(
    `${resolve('pots')}/pot.ps1xml`,
  );
  expect((await run(['convert', 'pots/a.psd1', '--var', 'psscriptroot=.'])).stdout).toBe(
    '"./pot.ps1xml"\n',
  );
});

test("the reader's flags", async () => {
  expect(await asJson('psd1', '$env:A, $b', '--var', 'env:A=x=y', '--var', '$b=')).toBe(
    '["x=y",""]',
  );
  expect(await asJson('psd1', '$PSEdition', '--ps-version', '5.1')).toBe('"Desktop"');
  expect(await asJson('psd1', '@{ a = Get-Date }', '--unresolved', 'keep')).toBe(
    '{"a":"Get-Date"}',
  );
  expect(await asJson('psd1', Buffer.from("'\xe4'", 'latin1'), '--encoding', 'windows-1251')).toBe(
    '"д"',
  );
});

test('the real environment is not read', async () => {
  expect((await run(['convert'], { stdin: '$env:PATH', env: { PATH: '/bin' } })).code).toBe(1);
});

test('--language-mode is about the output if that is psd1, and else about the input', async () => {
  const text = "[ordered]@{ a = [version]'1.2' }";
  expect(await converted('psd1', 'psd1', text)).toBe("@{ a = '1.2' }\n");
  expect(await converted('psd1', 'psd1', text, '--language-mode', 'restricted')).toBe(
    "@{ a = '1.2' }\n",
  );
  expect(await converted('psd1', 'psd1', text, '--language-mode', 'full')).toBe(`${text}\n`);
  expect(await refusal('psd1', 'json', text, '--language-mode', 'restricted')).toContain(
    'LANGUAGE_MODE',
  );
});

test('--max-depth is about both', async () => {
  const json = '['.repeat(300) + ']'.repeat(300);
  const text = await converted('json', 'psd1', json, '--max-depth', '300', '--expand-depth', '0');
  expect(await asJson('psd1', text, '--max-depth', '300')).toBe(json);
});

test("the writer's flags", async () => {
  const flags =
    '--indent 2 --align --sort-keys --quote-keys always --expand-singleton --newline crlf';
  expect(await converted('json', 'psd1', '{"bb": [1], "a": 2}', ...flags.split(' '))).toBe(
    "@{\r\n  'a'  = 2\r\n  'bb' = @(\r\n    1\r\n  )\r\n}\r\n",
  );
  expect(
    await converted(
      'json',
      'psd1',
      '1',
      '--language-mode',
      'full',
      '--explicit',
      '--full-type-name',
    ),
  ).toBe('[System.Int32]1\n');
});

test.each(['psd1', 'jsonl', 'yaml', 'csv', 'ini'])('empty %s gets a warning', async (from) => {
  expect(await run(['convert', '--from', from], { stdin: '\r\n' })).toMatchObject({
    code: 0,
    stderr: '<stdin>: warning: The input is empty.\n',
  });
});

test('a flag of another format gets a warning', async () => {
  const { stderr } = await run(['convert', '--to', 'yaml', '--align'], { stdin: '[]' });
  expect(stderr).toBe('warning: --align has no effect from json to yaml.\n');
});

test.each([
  ['IsWindows', 'false', 'false'],
  ['islinux', '$True', 'true'],
  ['Debug', '$false', 'false'],
  ['Debug', '$null', 'null'],
  ['Debug', 'false', '"false"'],
  ['env:CI', '$false', '"$false"'],
])('--var %s=%s gives %s', async (name, value, json) => {
  const { stdout } = await run(['convert', '--var', `${name}=${value}`], { stdin: `$${name}` });
  expect(stdout).toBe(`${json}\n`);
});

test('a platform variable takes nothing but true or false', async () => {
  const { code } = await run(['convert', '--var', 'IsWindows=no'], { stdin: '$IsWindows' });
  expect(code).toBe(2);
});

test('-o warns of a list that Import-PowerShellDataFile would read in part', async () => {
  const { stderr } = await run(['convert', '-o', 'rows.psd1'], { stdin: 'a,b\n1,2\n3,4\n' });
  expect(stderr).toMatch(/^rows\.psd1: warning: The data is not a table/);
});

test('says what to do about a cycle in an export', async () => {
  const xml = '<Objs><Obj RefId="0"><MS><Ref N="Self" RefId="0" /></MS></Obj></Objs>';
  expect(await refusal('clixml', 'json', xml)).toMatch(/--cycles omit.*--select/);
});

test.each([
  ['json', 'json', '[1]\n[2]', /^<stdin>:2:1: .*use --from jsonl\./],
  ['json', 'json', '@{ a = 1 }', /not JSON\. To read it as it is, use --from psd1\. \[/],
  ['csv', 'json', 'a,b;c\n1,2;3', /use --delimiter\./],
  ['json', 'csv', '{"a": [1]}', /--join-lists.*--flatten.*--select/],
  ['json', 'csv', '{"a": "=1"}', /^warning: .*--no-escape-formulas/],
])('from %s to %s, the advice for %j is for the command', async (from, to, stdin, message) => {
  expect((await convert(from, to, stdin)).stderr).toMatch(message);
});

test('the flags for CSV', async () => {
  expect(
    await converted('csv', 'csv', 'a,b;c\n=1;2', '--delimiter', ';', '--no-escape-formulas'),
  ).toBe('"a,b";"c"\n"=1";"2"\n');
});

test('a flag whose option has another name is known to be used or not', async () => {
  expect((await convert('psd1', 'json', '1', '--var', 'a=1', '--ps-version', '7')).stderr).toBe('');
  expect((await convert('yaml', 'json', '1', '--var', 'a=1')).stderr).toContain(
    '--var has no effect',
  );
});
