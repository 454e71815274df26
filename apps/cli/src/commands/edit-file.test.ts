import { readFileSync, statSync, utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, useScratchFolder, utf16, windowsForms, writeFiles } from '../../test/run.js';

useScratchFolder();

const MANIFEST = `# Größe
@{
    ModuleVersion = '1.4.2' # as released
    Built = Get-Date
    Tags = 'a', 'b'
    Note = 'x'
}
`;

async function edit(command, ...args) {
  writeFiles({ 'a.psd1': `\ufeff${MANIFEST}` });
  const result = await run([command, 'a.psd1', ...args]);
  return { ...result, text: readFileSync('a.psd1', 'utf8').slice(1) };
}

test.each([
  [['007'], "'007'"],
  [["it's $5"], "'it''s $5'"],
  [[''], "''"],
  [['-'], "'-'"],
  [['-1'], "'-1'"],
  [['-Force'], "'-Force'"],
  [['--', '--json'], "'--json'"],
  [['-1', '--json'], '-1'],
  [['--json', '9007199254740993'], '9007199254740993'],
  [['18446744073709551615', '--json'], '18446744073709551615d'],
  [['1.10', '--json'], '1.10d'],
  [['-1kb', '--expr'], '-1024'],
  [['@{ 2 = $null }', '--expr'], '@{ 2 = $null }'],
])('set %j', async (args, spelling) => {
  const text = MANIFEST.replace("'x'", () => spelling);
  expect(await edit('set', 'Note', ...args)).toMatchObject({
    code: 0,
    stdout: '',
    stderr: '',
    text,
  });
});

test('--expr keeps a type, and warns that a manifest may not have its cast', async () => {
  expect(await edit('set', 'Note', "[version]'1.2'", '--expr')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('The type [version] is not allowed'),
    text: MANIFEST.replace("'x'", "[version]'1.2'"),
  });
});

test('--json keeps the order of number-like keys', async () => {
  expect((await edit('set', 'Note', '{"b": 1, "2": 2}', '--json')).text).toMatch(/b = 1\W+'2' = 2/);
});

test('append, delete and bump', async () => {
  expect((await edit('append', 'Tags', 'c')).text).toBe(MANIFEST.replace("'b'", "'b', 'c'"));
  expect((await edit('delete', 'Note')).text).toBe(MANIFEST.replace("    Note = 'x'\n", ''));
  expect(await edit('bump', 'minor')).toMatchObject({
    stdout: '1.5.0\n',
    text: MANIFEST.replace('1.4.2', '1.5.0'),
  });
  expect((await edit('bump', '2.0.0-rc1')).stdout).toBe('2.0.0-rc1\n');
});

test.each(windowsForms(MANIFEST).map(([name, bytes], index) => [name, bytes, index]))(
  'a file saved as %s stays so',
  async (_, bytes, index) => {
    writeFiles({ 'a.psd1': bytes });
    await run(['set', 'a.psd1', 'Note', 'y']);
    expect(readFileSync('a.psd1')).toEqual(windowsForms(MANIFEST.replace("'x'", "'y'"))[index][1]);
  },
);

test('--dry-run prints the result and leaves the file', async () => {
  expect(await edit('bump', 'major', '--dry-run')).toMatchObject({
    stdout: MANIFEST.replace('1.4.2', '2.0.0'),
    text: MANIFEST,
  });
});

test('standard input is edited to standard output', async () => {
  expect((await run(['set', '-', 'a', 'y'], { stdin: utf16("@{ a = 'x' }") })).bytes).toEqual(
    utf16("@{ a = 'y' }"),
  );
});

test('a file that would not change is not rewritten', async () => {
  writeFiles({ 'a.psd1': MANIFEST });
  utimesSync('a.psd1', 1, 1);
  expect((await run(['set', 'a.psd1', 'Note', 'x'])).code).toBe(0);
  expect(statSync('a.psd1').mtimeMs).toBe(1000);
});

test.each([
  [['delete', 'Ntoe'], 1, /^a\.psd1.*Did you mean .?Note/],
  [['append', 'Gone', 'x'], 1, /NO_MATCH/],
  [['set', 'Note', '{"a": ', '--json'], 1, /^<value>:1:\d+: /],
  [['set', 'Note', '(Remove-Item x)', '--expr'], 1, /^<value>:1:2: .*Remove-Item/],
  [['set', 'Note', '', '--expr'], 2, /empty/],
  [['set', 'Note', '$PSScriptRoot', '--expr'], 1, /UNKNOWN_VARIABLE/],
  [['set', 'Note[', 'x'], 2, /INVALID_PATH/],
  [['bump', 'mnior'], 2, /minor/],
])('%j fails and leaves the file', async (args, code, message) => {
  expect(await edit(...args)).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
    text: MANIFEST,
  });
});

test.each([
  ['set', '', 'x'],
  ['append', ' ', 'x'],
  ['delete', ''],
])('%s takes an empty path for a mistake', async (...args) => {
  expect(await edit(...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('The path is empty'),
    text: MANIFEST,
  });
});

test('a dot is the whole value', async () => {
  expect((await run(['set', '-', '.', 'x'], { stdin: '@{}' })).stdout).toBe("'x'");
});

test.each([
  ['set', 'On', 'false', '--json'],
  ['set', 'New', '$true', '--expr'],
  ['set', 'Port', '443', '--json'],
  ['set', 'Tags', '["a", "b"]', '--json'],
  ['set', 'Tags', "@('a')", '--expr'],
  ['append', 'Tags', '@{ a = 1 }', '--expr'],
  ['set', 'Text', 'false', undefined],
  ['set', 'Text', '443', undefined],
  ['set', 'New', '1.10', undefined],
  ['set', 'New', '[draft]', undefined],
])('%s %s %s suggests the flag %s', async (command, path, value, flag) => {
  const stdin = "@{ On = $true; Port = 80; Tags = @(); Text = 'x' }";
  const { code, stderr } = await run([command, '-', path, value], { stdin });
  expect([code, /add (--\w+)/.exec(stderr)?.[1]]).toEqual([0, flag]);
});

test.each([
  [['set', '-', 'ModuleVerson', '2.0'], /does not load.*Did you mean ModuleVersion/],
  [['set', '-', 'ModuleVersion', 'next'], /does not load.*next/],
  [['delete', '-', 'ModuleVersion'], /does not load.*ModuleVersion/],
  [['set', '-', 'Author', 'Kim'], /^$/],
])('%j tells only of the faults that it adds to a manifest', async (args, message) => {
  const stdin = "@{ ModuleVersion = '1.0'; RootModule = 'a.psm1'; GUID = 'none' }";
  expect(await run(args, { stdin })).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(message),
  });
});

test('advises only flags that the edit commands have', async () => {
  const { stderr } = await edit('set', 'Note', '$Name', '--expr');
  expect(stderr).toMatch(/^<value>:1:1: .* Supply one with --var Name=VALUE\. \[/);
  expect((await edit('set', 'Note', '@{}', '--json')).stderr).toContain(
    'not JSON. Give it with --expr. [',
  );
});

test.skipIf(process.platform === 'win32')('an edit does not vanish into a device', async () => {
  expect(await run(['set', '/dev/null', 'a', 'b'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it is a pipe or a device'),
  });
});

test.each([
  ['a.ini', '[kiln]\nCone = 6\n', 'INI'],
  ['a.yaml', 'kiln:\n  cone: 6\n', 'YAML'],
  ['a.yml', '# nothing yet\n', 'YAML'],
  ['settings', 'kiln:\n  cone: 6\n', 'YAML'],
])('%s is neither edited nor formatted', async (file, text, format) => {
  writeFiles({ [file]: text });
  for (const args of [
    ['set', file, 'cone', '7'],
    ['format', '--write', file],
  ]) {
    const stderr = expect.stringMatching(new RegExp(`Only psd1 is \\w+, and this is ${format}`));
    expect(await run(args)).toMatchObject({ code: 1, stderr });
  }
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('bare string data is neither edited nor formatted', async () => {
  const text = 'Loaf   = Brot; frisch\n';
  writeFiles({ 'a.psd1': text });
  const refused = { code: 1, stderr: expect.stringContaining('lines are string data') };
  expect(await run(['set', 'a.psd1', 'Loaf', 'Pain'])).toMatchObject(refused);
  expect(await run(['format', '--write', 'a.psd1'])).toMatchObject(refused);
  expect(readFileSync('a.psd1', 'utf8')).toBe(text);
});

test('psd1 is edited under any name', async () => {
  writeFiles({ 'a.ini': '@{ a = 1 }' });
  await run(['set', 'a.ini', 'a', 'b']);
  expect(readFileSync('a.ini', 'utf8')).toBe("@{ a = 'b' }");
});

test('every command finds a key with dots', async () => {
  writeFiles({ 'a.psd1': "@{ 'Az.Accounts' = '2.0.0'; 'Az.Sql' = @{}; 'a.b' = 1; 'c.d' = @() }" });
  await run(['set', 'a.psd1', 'Az.Accounts', '3.0.0']);
  await run(['set', 'a.psd1', 'Az.Sql.Version', '1.0.0']);
  await run(['delete', 'a.psd1', 'a.b']);
  await run(['append', 'a.psd1', 'c.d', 'x']);
  expect(readFileSync('a.psd1', 'utf8')).toBe(
    "@{ 'Az.Accounts' = '3.0.0'; 'Az.Sql' = @{ Version = '1.0.0' }; 'c.d' = @('x') }",
  );
  expect((await run(['get', 'a.psd1', 'Az.Accounts'])).stdout).toBe('3.0.0\n');
});

test('a new key with dots is a table, with a warning beside its like, except in string data', async () => {
  writeFiles({
    'a.psd1': "@{ 'Az.Accounts' = '2' }",
    'b.psd1': "ConvertFrom-StringData @'\nError.Old = x\n'@",
  });
  expect((await run(['set', 'a.psd1', 'Kiln.Cone', '6'])).stderr).toBe('');
  expect((await run(['set', 'a.psd1', 'az.Storage', '3'])).stderr).toMatch(/'az\.Storage'/);
  await run(['set', 'b.psd1', 'Error.New', 'y']);
  expect(readFileSync('b.psd1', 'utf8')).toContain('\nError.Old = x\nError.New = y\n');
});

test('append --create --unique can be run twice', async () => {
  writeFiles({ 'a.psd1': '@{ a = 1 }' });
  const append = ['append', 'a.psd1', 'Glazes', 'ash'];
  expect((await run(append)).stderr).toMatch(/NO_MATCH/);
  for (let turn = 0; turn < 2; turn++) await run([...append, '--create', '--unique']);
  expect(readFileSync('a.psd1', 'utf8')).toBe("@{ a = 1; Glazes = @('ash') }");
});
