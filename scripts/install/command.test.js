// Installs the command in each way that the manual gives, and uses it.
import { deepStrictEqual, match, ok, strictEqual } from 'node:assert';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { readManifest, REPOSITORY } from '../workspace.js';
import { Project, readmeCommand } from './project.js';
import { KILN, KILN_JSON } from './samples.js';

const { version } = readManifest(join(REPOSITORY, 'apps/cli'));
const { findPowerShell } = await tsImport(
  '../../packages/conformance/src/powershell.ts',
  import.meta.url,
);
const powerShell = findPowerShell();

async function expectCommandToWork(context, project, bin = 'node_modules/.bin') {
  const program = resolve(project.folder, bin, 'psdata');
  const psdata = (...args) => project.run(program, ...args);
  project.write('kiln.json', KILN_JSON);
  strictEqual(await psdata('--version'), `${version}\n`);
  strictEqual(await psdata('convert', 'kiln.json'), KILN);
  strictEqual(
    await psdata('convert', 'kiln.json', '--to', 'yaml'),
    "Name: O'Neil\nFont-Size: 12\n",
  );
  match(await psdata('completion', 'bash'), /--language-mode/);

  const skip = !powerShell && !process.env.PSDATA_REQUIRE_LIVE && 'no PowerShell';
  await context.test('its PowerShell module is imported, and converts', { skip }, async () => {
    project.write(
      'convert.ps1',
      `& $args[0] module --import | Invoke-Expression
      [ordered]@{ Name = "O'Neil"; 'Font-Size' = 12 } | ConvertTo-PSData
      "$((Get-Module PSData).Version)"`,
    );
    const command = [...powerShell.command, '-NoProfile', '-File', 'convert.ps1', program];
    const output = await project.run(...command);
    strictEqual(output.replaceAll('\r', ''), `${KILN}${version.split('-')[0]}\n`);
  });
}

await test('the command is installed for every folder', async (context) => {
  const project = new Project(context);
  context.diagnostic(
    `Node ${process.version}, npm ${await project.run('npm', '--version')}`.trim(),
  );
  const prefix = join(project.folder, 'global');
  await project.runIn(project.clone, ...readmeCommand('psdata.tgz'), '--prefix', prefix);
  const bin = process.platform === 'win32' ? prefix : join(prefix, 'bin');
  await expectCommandToWork(context, project, bin);
});

await test('the command is installed in a project, with no dependencies', async (context) => {
  const project = new Project(context);
  await project.installPacked('psdata');
  deepStrictEqual(project.installed(), ['psdata']);
  await expectCommandToWork(context, project);
});

await test('the command is installed from the last commit', async (context) => {
  const project = new Project(context);
  const address = `git+${pathToFileURL(REPOSITORY).href.replace(/\/$/, '')}`;
  await project.run('npm', 'install', '--allow-git=root', address);
  await expectCommandToWork(context, project);
  const installed = join(project.folder, 'node_modules', readManifest(REPOSITORY).name);
  ok(!readdirSync(installed).includes('packages'), 'Only the built command is installed.');
});
