import { expect, test } from 'vitest';
import { run } from '../../test/run.js';

const DATA = `@{
    Name = "O'Neil"
    Size = 1.10d
    Tags = 'a', 'b'
    None = $null
    Nodes = @{ Id = 1; Role = 'web' }, @{ Id = 2; Role = 'db' }
    Today = Get-Date
    Deep = @{ Arch = $env:ARCH; Known = $true }
}`;

const get = (...args) => run(['get', '-', ...args], { stdin: DATA });

test.each([
  [['name'], "O'Neil\n"],
  [['Size'], '1.10\n'],
  [['None'], 'null\n'],
  [['Deep.Known'], 'true\n'],
  [['Tags'], '[\n  "a",\n  "b"\n]\n'],
  [['Tags[*]'], 'a\nb\n'],
  [['Nodes.Id=2..Role'], 'db\n'],
  [['Name', '--to', 'json'], `"O'Neil"\n`],
  [['Nodes.Role', '--to', 'psd1'], "'web'\n'db'\n"],
  [['Nodes[*]', '--to', 'csv'], '"Id","Role"\n"1","web"\n"2","db"\n'],
  [['Deep.Arch', '--var', 'env:ARCH=arm'], 'arm\n'],
  [['Today', '--unresolved', 'keep'], 'Get-Date\n'],
])('%j', async (args, stdout) => {
  expect(await get(...args)).toMatchObject({ code: 0, stdout, stderr: '' });
});

test.each([
  [['Nmae'], /Did you mean .?Name/],
  [['Deep.Knwon'], /Did you mean Deep\.Known/],
  [['Tags[2]'], /NO_MATCH/],
  [['Today'], /^<stdin>:7:13: .*Get-Date.*COMMAND_NOT_RUN/],
  [['Today.Year'], /Get-Date, which cannot be evaluated/],
  [['Deep'], /^<stdin>:8:22: .*--var env:ARCH=VALUE/],
  [['Nodes[0]', '--to', 'ini', '--max-depth', '1'], /--max-depth/],
  [['Tags', '--to', 'csv'], /\(at Tags\[0\]\)/],
])('%j fails', async (args, message) => {
  expect(await get(...args)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('reads the other formats too', async () => {
  expect((await run(['get', '-', 'a[-1]'], { stdin: 'a: [x, y]' })).stdout).toBe('y\n');
  expect((await run(['get', '-', 'Prot'], { stdin: '{"Port": 1}' })).stderr).toMatch(
    /Did you mean .?Port/,
  );
});

test.each([
  ["[double]'NaN'", 'NaN'],
  ['2.0', '2.0'],
  ['"a`t`"b\\"', 'a\t"b\\'],
  ["[version]'1.10'", '1.10'],
])('%s is printed bare', async (value, text) => {
  expect((await run(['get', '-', 'a'], { stdin: `@{ a = ${value} }` })).stdout).toBe(`${text}\n`);
});

test.each([
  [['--keys'], 'Name\nSize\nTags\nNone\nNodes\nToday\nDeep\n'],
  [['Deep', '--keys'], 'Arch\nKnown\n'],
  [['Tags', '--keys'], '0\n1\n'],
  [['Deep', '--keys', '--to', 'json', '--expand-depth', '0'], '["Arch", "Known"]\n'],
  [['~Role', '--paths'], 'Nodes[0].Role\nNodes[1].Role\n'],
  [['Today', '--paths'], 'Today\n'],
  [['.', '--paths'], '.\n'],
  [['Port', '--default', '80'], '80\n'],
  [['Port', '--default', ''], '\n'],
  [['Port', '--default', '80', '--to', 'json'], '"80"\n'],
  [['Deep.Port', '--default', '-1'], '-1\n'],
  [['Nodes[*].Port', '--default', '80'], '80\n'],
  [["Deep.'a.b'", '--default', '80'], '80\n'],
  [['Tags[2]', '--default', 'c'], 'c\n'],
  [['Name', '--default', 'x'], "O'Neil\n"],
  [['None', '--default', 'x'], 'null\n'],
])('%j answers', async (args, stdout) => {
  expect(await get(...args)).toMatchObject({ code: 0, stdout, stderr: '' });
});

test('--paths without a path lists every value, by a path that finds it', async () => {
  const stdin = '{"a.b": [1, []], "c": {"d": null}}';
  const { stdout } = await run(['get', '-', '--paths'], { stdin });
  expect(stdout).toBe("'a.b'[0]\n'a.b'[1]\nc.d\n");
});

test.each([
  [['Name', '--keys'], 1, /no keys\. \(at Name\)/],
  [['Today', '--keys'], 1, /COMMAND_NOT_RUN/],
  [['Today', '--default', 'x'], 1, /COMMAND_NOT_RUN/],
  [['Today.Year', '--default', 'x'], 1, /COMMAND_NOT_RUN/],
  [['Deep.Arch=arm', '--default', 'x'], 1, /UNKNOWN_VARIABLE/],
  [['~Year', '--default', 'x'], 1, /COMMAND_NOT_RUN/],
  [['a[', '--default', 'x'], 2, /INVALID_PATH/],
  [['--keys', '--paths'], 2, /cannot be used with/],
  [[], 2, /argument 'path'/],
])('%j is refused', async (args, code, message) => {
  expect(await get(...args)).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
