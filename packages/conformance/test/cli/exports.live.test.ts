// Exports of live objects, made afresh for each run because they hold the machine's paths.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../../../../apps/cli/test/run.js';
import { requirePowerShell } from '../../src/powershell.js';

/** For each export: its pipeline, and names for Select-Object and for --select. */
const EXPORTS = {
  files: [
    'Get-ChildItem shelf',
    "name, Length, *Container, Ext*, @{ n = 'PSDrive.Name'; e = { $_.PSDrive.Name } }",
    'name,Length,*Container,Ext*,psdrive.name',
  ],
  processes: [
    'Get-Process -Id $PID, $PID',
    'id, ProcessName, WorkingSet*',
    'id,ProcessName,WorkingSet*',
  ],
  errors: [
    '$failures',
    "FullyQ*, @{ n = 'Exception.Message'; e = { $_.Exception.Message } }",
    'FullyQ*,exception.message',
  ],
  // The key of this dictionary is a type.
  data: ['[pscustomobject]@{ Id = 1; Data = $failures[0].Exception.Data }', 'Id', 'Id'],
  rows: ['$table', 'GLAZE, Cone, *', 'GLAZE,Cone,*'],
  table: [', $table', '*', '*'],
  lines: ['Get-Content shelf/a.txt', 'ReadCount, PSChildName', 'ReadCount,PSChildName'],
  credential: ['$credential', 'username', 'username'],
};

const SCRIPT = `
  $null = New-Item shelf/inner -ItemType Directory
  Set-Content shelf/a.txt ash, tenmoku
  $failures = @(
    try { 1 / 0 } catch { $_ }
    try { Get-Item nothing -ErrorAction Stop } catch { $_ }
  )
  $table = [Data.DataTable]::new()
  $null = $table.Columns.Add('Cone', [int]), $table.Columns.Add('Glaze')
  $null = $table.Rows.Add(6, 'Ash'), $table.Rows.Add(10, 'Iron')
  $credential = [pscredential]::new('potter', (ConvertTo-SecureString hunter2 -AsPlainText))
  ${Object.entries(EXPORTS)
    .map(
      ([name, [pipeline, names]]) => `
      ${pipeline} | Export-Clixml ${name}.xml
      Import-Clixml ${name}.xml | ForEach-Object { $_ } |
        Select-Object ${names} -ErrorAction Ignore | Export-Csv ${name}.csv`,
    )
    .join('')}`;

let folder = '';
const at = (name) => join(folder, name);

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'psdata-exports-'));
  writeFileSync(at('export.ps1'), SCRIPT);
  const [program, ...args] = requirePowerShell().command;
  const all = [...args, '-NoProfile', '-NonInteractive', '-File', 'export.ps1'];
  const { stderr } = spawnSync(program, all, { cwd: folder, encoding: 'utf8' });
  expect(stderr).toBe('');
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

const convert = (name, ...flags) => run(['convert', at(`${name}.xml`), ...flags]);

test.each(Object.entries(EXPORTS))(
  '--select of %s is as Select-Object',
  async (name, [, , names]) => {
    const { stdout, stderr } = await convert(name, '--to', 'csv', '--select', names);
    expect(stderr).toBe('');
    expect(stdout).toBe(readFileSync(at(`${name}.csv`), 'utf8').replaceAll('\r\n', '\n'));
  },
);

test.each([
  ['files', /--cycles omit.*CYCLE/],
  ['data', /--cycles omit.*INVALID_KEY/],
  ['credential', /--secrets redact/],
])('the error for %s names the flag', async (name, message) => {
  expect((await convert(name, '--to', 'json')).stderr).toMatch(message);
});

test.each(Object.keys(EXPORTS))('all of %s converts, to a sensible size', async (name) => {
  const exported = readFileSync(at(`${name}.xml`), 'utf8');
  const secret = /<SS[^>]*>(\w+)/.exec(exported)?.[1] ?? '<SS';
  for (const to of ['json', 'psd1', 'clixml']) {
    const flags = ['--to', to, '--cycles', 'omit', '--secrets', 'redact', '--as-list'];
    const { code, stdout } = await convert(name, ...flags);
    expect(code).toBe(0);
    expect(stdout.length).toBeLessThan(3 * exported.length);
    expect(stdout).not.toContain(secret);
  }
});
