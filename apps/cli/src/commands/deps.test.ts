import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();

const MANIFEST =
  "@{\n  ModuleVersion = '1.0'\n  RequiredModules = @{ ModuleName = 'Clay'; RequiredVersion = '1.0' }\n}\n";
const read = (file) => readFileSync(file, 'utf8');

test('a folder is searched, and a bad file does not stop the others', async () => {
  writeFiles({
    'a.ps1': '#Requires -Modules',
    'b.psm1': '\nusing module Glaze',
    'package.json': '{ "Other": "1.0" }',
    'requiredResources.json': '{ "Pester": { "version": "[5.0,6.0)" } }',
    'settings.psd1': '@{ Port = 80 }',
  });
  expect(await run(['deps', '.'])).toMatchObject({
    code: 1,
    stdout: 'b.psm1:2:14: Glaze\nrequiredResources.json:1:3: Pester >=5.0 <6.0\n',
    stderr: expect.stringMatching(/^a\.ps1:1:11: error/),
  });
});

test('--json prints one array', async () => {
  const { stdout } = await run(['deps', '--json'], { stdin: '#Requires -Modules Clay' });
  expect(JSON.parse(stdout)).toEqual([
    { file: '<stdin>', line: 1, column: 20, name: 'Clay', range: { start: 19, end: 23 } },
  ]);
  expect((await run(['deps', '--json'], { stdin: '' })).stdout).toBe('[]\n');
});

test('--set makes all its changes or none', async () => {
  writeFiles({ 'a.psd1': MANIFEST });
  const changed = MANIFEST.replace("'1.0' }", "'2.0' }");
  expect((await run(['deps', 'a.psd1', '--set', 'Clay=2.0', '--set', 'Cly=2.0'])).stderr).toMatch(
    /Did you mean Clay/,
  );
  expect((await run(['deps', 'a.psd1', '--set', 'Clay=2.0', '--dry-run'])).stdout).toBe(changed);
  expect(read('a.psd1')).toBe(MANIFEST);
  expect(await run(['deps', 'a.psd1', '--set', 'clay=2.0'])).toMatchObject({ code: 0, stdout: '' });
  expect(read('a.psd1')).toBe(changed);
});

test.each(['--set A=1.0', 'a b --set A=1.0', 'a --set A', 'a --set A=1.0 --json', 'a --dry-run'])(
  'deps %s is wrong usage',
  async (args) => expect((await run(['deps', ...args.split(' ')])).code).toBe(2),
);

test("the commands that take a manifest take its module's folder", async () => {
  writeFiles({ 'Kiln/Kiln.psd1': MANIFEST });
  for (const line of [
    'bump Kiln revision',
    'set Kiln Author Ada',
    'append Kiln FileList a.txt',
    'delete Kiln Author',
    'deps Kiln --set Clay=2.0',
  ])
    expect(await run(line.split(' '))).toMatchObject({ code: 0, stderr: '' });
  expect((await run(['get', 'Kiln', 'ModuleVersion'])).stdout).toBe('1.0.0.1\n');
  expect(read(join('Kiln', 'Kiln.psd1'))).toMatch(/'2\.0'[^]*a\.txt/);
  expect(await run(['get', '.', 'Author'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/no module manifest/),
  });
});

test('bump tells a script from a manifest', async () => {
  writeFiles({
    'a.ps1': '<#PSScriptInfo\n.VERSION 1.0\n#>',
    'b.ps1': MANIFEST,
    'c.ps1': 'Get-Date',
  });
  expect((await run(['bump', 'a.ps1', 'minor'])).stdout).toBe('1.1\n');
  expect(read('a.ps1')).toBe('<#PSScriptInfo\n.VERSION 1.1\n#>');
  expect((await run(['bump', 'b.ps1', 'major'])).stdout).toBe('2.0\n');
  expect((await run(['bump', 'c.ps1', 'major'])).stderr).toMatch(/no <#PSScriptInfo/);
});
