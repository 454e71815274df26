import { check } from '@psdata/editor';
import { builtInSchemas } from '@psdata/lint';
import { beforeAll, expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import type { Question } from '../../src/judge.js';
import { recorded } from '../../src/recordings.js';

// A role capability is loaded through a session configuration that names it.
const LOADS = `
$path = Join-Path $PWD "$([guid]::NewGuid())$($args[1])"
Set-Content $path $args[0]
if ($args[1] -eq '.psrc') { Set-Content "$path.pssc" "@{ RoleDefinitions = @{ All = @{ RoleCapabilityFiles = '$path' } } }"; $path += '.pssc' }
try { $null = [initialsessionstate]::CreateFromSessionConfigurationFile($path, { $true }); $true } catch { $false }`;

const KEYS = `
$constants = [psobject].Assembly.GetType('System.Management.Automation.Remoting.ConfigFileConstants')
$entries = $constants.GetField('ConfigFileKeys', 'NonPublic, Static').GetValue($null)
"$($entries.ForEach({ $_.GetType().GetField('Key', 'NonPublic, Instance').GetValue($_) }))"`;

const SHARED = {
  error: [
    'VisibleCmdlets = 1',
    "VisibleCmdlets = @{ Nam = 'Get-Item' }",
    "VisibleFunctions = @{ Name = 'a'; Parameters = @{ Nam = 'Path' } }",
    'ModulesToImport = 1',
  ],
  warning: [
    'Colour = 1',
    'Author = 1',
    "AliasDefinitions = @{ Name = 'a' }",
    "EnvironmentVariables = 'a'",
    'VisibleAliases = @{ a = 1 }',
  ],
  none: [
    "VisibleCmdlets = 'Get-Date', @{ Name = 'Get-Item'; Parameters = @{ Name = 'Path'; ValidateSet = 'a', 'b' } }",
    "FunctionDefinitions = @{ Name = 'a'; ScriptBlock = { param($b) Get-Item $b } }",
    "VariableDefinitions = @{ Name = 'a'; Value = { 1 } }, @{ Name = 'b'; Value = 2 }",
    "ModulesToImport = 'a', @{ ModuleName = 'b'; ModuleVersion = '1.0' }",
    'Author = $null; Description = "$env:PATH $(Get-Date)"; VisibleCmdlets = @()',
  ],
};
const SESSION = {
  error: [
    "SessionType = 'x'",
    "LanguageMode = 'x'",
    "ExecutionPolicy = 'x'",
    "RoleDefinitions = 'a'",
    "RoleDefinitions = @{ a = 'b' }",
    'RoleDefinitions = @{ a = @{ Colour = 1 } }',
    'RoleDefinitions = @{ a = @{ VisibleCmdlets = 1 } }',
  ],
  warning: [
    "RunAsVirtualAccount = 'yes'",
    "UserDriveMaximumSize = 'a'",
    'RoleDefinitions = @{ a = @{ VisibleAliases = @{} } }',
  ],
  none: [
    "SessionType = 'empty'; LanguageMode = 'nolanguage'; UserDriveMaximumSize = 50MB",
    "RoleDefinitions = @{ a = @{ VisibleCmdlets = 'Get-Date' } }",
  ],
};

const casesOf = (groups: Record<string, string[]>, extension: string, first: string) =>
  Object.entries(groups).flatMap(([severity, all]) =>
    all.map((entries) => ({ severity, extension, text: `@{ ${first}${entries} }` })),
  );
const CASES = [
  ...[SHARED, SESSION].flatMap((groups) => casesOf(groups, '.pssc', "SchemaVersion = '2.0.0.0'; ")),
  ...casesOf(SHARED, '.psrc', ''),
];

let [keys, loads]: [unknown, unknown[]] = ['', []];
beforeAll(async () => {
  const answers = await recorded('check-session', [
    { ask: 'script', text: KEYS },
    ...CASES.map(({ text, extension }): Question => ({
      ask: 'script',
      text: LOADS,
      args: [text, extension],
    })),
  ]);
  [keys, ...loads] = answers.map(({ value }) => untyped(value));
});

test.each(CASES)('$severity in $extension, an error only if no session starts: $text', (one) => {
  const found = check(one.text, { file: `Kiln${one.extension}` }).map(
    ({ code, severity }) => `${code} ${severity}`,
  );
  expect(found).toEqual(one.severity === 'none' ? [] : [`SESSION_SCHEMA ${one.severity}`]);
  expect(loads[CASES.indexOf(one)]).toBe(one.severity === 'error' ? 'False' : 'True');
});

test('the schema has the keys that PowerShell has', () => {
  expect(Object.keys(builtInSchemas.sessionConfiguration.properties ?? {}).sort()).toEqual(
    String(keys).split(' ').sort(),
  );
});
