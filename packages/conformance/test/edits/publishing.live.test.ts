import { bumpVersion, parseDocument } from '@psdata/editor';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';

test('bump warns of exactly the labels that PowerShellGet refuses', async () => {
  const labels = ['rc1', 'RC', '7', 'beta.1', 'beta-1', 'a-', 'a.b-c'];
  const text = `$module = Import-Module PowerShellGet -PassThru
    $validate = { ValidateAndGet-VersionPrereleaseStrings 2.0.0 $args[0] -CallerPSCmdlet $args[1] }
    function Test-Label { [CmdletBinding()] param($label) & $module $validate $label $PSCmdlet }
    foreach ($label in $args) { try { $null = Test-Label $label; $false } catch { $true } }`;
  const [answer] = await judge([{ ask: 'script', text, args: labels }]);
  const warned = labels.map((label) => {
    const codes: string[] = [];
    const onWarning = ({ code }) => codes.push(code);
    bumpVersion(parseDocument("@{ ModuleVersion = '1.0' }", { onWarning }), `2.0.0-${label}`);
    return codes.includes('PRERELEASE_LABEL') ? 'True' : 'False';
  });
  expect(warned).toEqual(untyped(answer?.value));
});

test('what is appended to a new manifest is what the module loader finds there', async () => {
  const create = `New-ModuleManifest Kiln.psd1; [IO.File]::ReadAllText("$PWD/Kiln.psd1")`;
  const [fresh] = await judge([{ ask: 'script', text: create }]);
  const document = parseDocument(untyped(fresh?.value) as string);
  const lists = ['RequiredModules', 'CompatiblePSEditions', 'PrivateData.PSData.Tags'];
  const items = ['Flour', 'Core', 'pottery'];
  lists.forEach((path, index) => document.append(path, items[index]));
  const load = `New-ModuleManifest Flour.psd1; Import-Module ./Flour.psd1
    Set-Content Kiln.psd1 $args[0]; $module = Import-Module ./Kiln.psd1 -PassThru
    @($module.RequiredModules.Name) + $module.CompatiblePSEditions + $module.Tags`;
  const [loaded] = await judge([{ ask: 'script', text: load, args: [document.toString()] }]);
  expect(untyped(loaded?.value)).toEqual(items);
});
