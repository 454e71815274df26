import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { run as psdata } from '../../../../apps/cli/test/run.js';
import { untyped } from '../../src/description.js';
import type { Answer } from '../../src/judge.js';
import { REPOSITORY } from '../../src/powershell.js';
import { useModule } from './session.js';

const { manifest, run } = useModule();

const { version } = JSON.parse(readFileSync(`${REPOSITORY}/apps/cli/package.json`, 'utf8'));
const FILE = `Set-Content a.psd1 "@{ Name = 'Müller'; Tags = 1 } # kept"`;
const ONE_LINE = 'ConvertTo-PSData -ExpandDepth 0';
const nested = (levels: number) => `$v = 'leaf'; 1..${levels} | % { $v = @{ a = $v } }`;
/** Runs a command that fails, and leaves its error records in `$e`. */
const failing = (command: string) => `${command} -ErrorAction SilentlyContinue -ErrorVariable e`;
const warning = (command: string) =>
  `${command} -WarningAction SilentlyContinue -WarningVariable w`;

const CASES: Record<string, [script: string, output: unknown]> = {
  'a pipe garbles output, unless it is ASCII': [
    `${FILE}
    (& $node $psdata convert a.psd1 | ConvertFrom-Json).Name
    (& $node $psdata convert a.psd1 --ascii | ConvertFrom-Json).Name
    (Import-PSData a.psd1).Name`,
    ['M├╝ller', 'Müller', 'Müller'],
  ],
  'a pipe garbles input': [
    `'"Müller"' | & $node $psdata convert --from json
    'Müller' | ConvertTo-PSData
    "'Müller'" | ConvertFrom-PSData`,
    ["'M?ller'", "'Müller'", 'Müller'],
  ],
  'an argument loses its quotes': [
    `${FILE}
    function Tags { (Import-PowerShellDataFile a.psd1).Tags.ForEach{ $_.GetType().Name } -join ' ' }
    & $node $psdata set a.psd1 Tags '["1","true"]' --json; Tags
    '["1","true"]' | & $node $psdata set a.psd1 Tags --value-file - --json; Tags
    Set-PSDataValue a.psd1 Tags '2', 'ü "x"'; Get-Content a.psd1`,
    ['Int32 Boolean', 'String String', `@{ Name = 'Müller'; Tags = @('2', 'ü "x"') } # kept`],
  ],
  'the module is found in a folder of any name': [
    `$copy = Join-Path $PWD 'Jürgen''s [$x] "kiln"'
    Copy-Item (Split-Path $psdata) $copy -Recurse
    Remove-Module PSData
    & $node "$copy/psdata.js".Replace('"', '\\"') module --import | Invoke-Expression
    (Get-Module PSData).ModuleBase -eq "$copy/PSData"; 1 | ConvertTo-PSData
    Remove-Module PSData
    (& $node $psdata module) -eq $manifest`,
    ['True', '1', 'True'],
  ],
  'an encoded command runs': [
    `$encoded = '["M\\u00fcller \\"x\\""]' | & $node $psdata command Write-Output - --encoded
    Invoke-Expression ([Text.Encoding]::Unicode.GetString([Convert]::FromBase64String($encoded)))`,
    'Müller "x"',
  ],
  'one object, several, and none': [
    `1 | ${ONE_LINE}; 1, $null | ${ONE_LINE}; @() | ${ONE_LINE}; $null | ${ONE_LINE}
    1 | ${ONE_LINE} -AsArray; ${ONE_LINE} @(, @())`,
    ['1', '@(1, $null)', '@()', '$null', '@(1)', '@(,@())'],
  ],
  'lists of one item or none stay lists, and keys keep their order': [
    `$it = '@{', 'z = @(1); y = @(); x = $null; w = @(, @(1)); Count = @{ 404 = 1 }', '}' | ConvertFrom-PSData
    $it['Count'][404]; $it | ${ONE_LINE}
    (ConvertFrom-PSData '@(1)' -NoEnumerate).GetType().Name; @(ConvertFrom-PSData '1, 2').Count`,
    ['1', '@{ z = @(1); y = @(); x = $null; w = @(,@(1)); Count = @{ 404 = 1 } }', 'Object[]', '2'],
  ],
  'no output is $null, and an array does not lose its dimensions unnoticed': [
    `[ordered]@{ a = & {}; b = [pscustomobject]@{ c = & {} }; d = [pscustomobject]@{} } | ${ONE_LINE}
    ${failing('@{ a = [int[,]]::new(2, 2) } | ConvertTo-PSData')}; $e[0].TargetObject.Path`,
    ['@{ a = $null; b = @{ c = $null }; d = @{} }', 'a'],
  ],
  "the writer's options": [
    `@{ bb = 'ü'; a = 1 } | ConvertTo-PSData -Indent Tab -NewLine CRLF -SortKeys -Align -QuoteKeys ALWAYS -Ascii
    ConvertTo-PSData @(1) -LanguageMode Full -Explicit -FullTypeName -ExpandSingleton -Indent 1`,
    [`@{\r\n\t'a'  = 1\r\n\t'bb' = "$([char]0xfc)"\r\n}`, '[System.Array]@(\n [System.Int32]1\n)'],
  ],
  'deep values are whole or refused': [
    `${nested(47)}; ($v | ${ONE_LINE}).Contains("'leaf'")
    ${nested(48)}; ${failing('$v | ConvertTo-PSData')}; $e[0].TargetObject.Code
    $v = ConvertFrom-PSData ('@{ a = ' * 200 + '7' + ' }' * 200); 1..200 | % { $v = $v.a }; $v`,
    ['True', 'MAX_DEPTH', '7'],
  ],
  'live objects are cut, and what is left loads': [
    `${FILE}
    $item = Invoke-Expression (${warning('Get-Item a.psd1 | ConvertTo-PSData -LanguageMode Full')})
    $item.Name; $item.PSDrive.Provider; $item.LastWriteTime.GetType().Name; $w.Count
    (Get-Process -Id $PID | ConvertTo-PSData -Depth 1 | ConvertFrom-PSData).Id -eq $PID`,
    ['a.psd1', 'Microsoft.PowerShell.Core\\FileSystem', 'DateTime', '1', 'True'],
  ],
  'a cycle is text in a live object, and an error in plain data': [
    `class Ring { $Next; [string]ToString() { return 'ring' } }
    $ring = [Ring]::new(); $ring.Next = @{ Back = $ring }; $ring | ${ONE_LINE}
    $table = @{}; $table.Self = @($table); ${failing('$table | ConvertTo-PSData')}
    $e[0].TargetObject.Code; $e[0].TargetObject.Path`,
    ["@{ Next = @{ Back = 'ring' } }", 'CYCLE', 'Self[0]'],
  ],
  'a secret is refused without being shown, or kept by the dialect': [
    `$it = @{ Login = [pscredential]::new('kim', (ConvertTo-SecureString hush -AsPlainText)) }
    ${failing('$it | ConvertTo-PSData')}; $e[0].TargetObject.Path
    ($e[0] | Format-List * -Force | Out-String) -match 'hush|68007500'
    ($it | ConvertTo-PSData -Dialect Metadata | ConvertFrom-PSData).Login.GetNetworkCredential().Password`,
    ['Login.Password', 'False', 'hush'],
  ],
  'nothing that is read is run': [
    `$marker = Join-Path $PWD ran; Set-Content m.psm1 "New-Item '$marker'"
    $text = "@{ a = [IO.StreamWriter]'$marker'; b = { New-Item '$marker' }; c = [IO.FileMode[]]@('Open')
      d = (ScriptBlock 'using module $PWD/m.psm1'); e = [IO.StreamWriter[]]@('$marker') }"
    $it = ${warning('ConvertFrom-PSData $text')}
    'a', 'b', 'c', 'd', 'e' | % { $it[$_].GetType().Name }; $w.Count
    ${failing(`ConvertFrom-PSData "@{ a = New-Item '$marker' }"`)}; $e[0].TargetObject.Code
    Test-Path $marker`,
    [
      'String',
      'ScriptBlock',
      'FileMode[]',
      'ScriptBlock',
      'Object[]',
      '2',
      'COMMAND_NOT_RUN',
      'False',
    ],
  ],
  'an error has its code and place, and does not stop other files': [
    `Set-Content ü.psd1 '@{', '  a = $env:Ü }'; ${FILE}
    (${failing('Import-PSData ü.psd1, none.psd1, env:PATH, a.psd1')}).Name
    $e.FullyQualifiedErrorId; $e[0].TargetObject | % { Split-Path $_.File -Leaf; $_.Line; $_.Column }
    "$($e[0])".Contains("-Variable @{ 'env:Ü' = VALUE }")
    (Import-PSData ü.psd1 -Variable @{ 'env:Ü' = 5L }).a.GetType().Name
    (Import-PSData ü.psd1 -Unresolved Keep).a`,
    [
      ...['Müller', 'UNKNOWN_VARIABLE,Import-PSData'],
      ...['FILE_ACCESS,Import-PSData', 'FILE_ACCESS,Import-PSData'],
      ...['ü.psd1', '2', '7', 'True', 'Int64', '$env:Ü'],
    ],
  ],
  "paths are PowerShell's": [
    `$null = New-PSDrive Kiln FileSystem (New-Item -ItemType Directory inner)
    @{ a = 1 } | Export-PSData 'Kiln:/[ü] "1".psd1'
    Set-Location inner; Export-PSData b.psd1 @{ a = 2 }
    Get-ChildItem -Filter *1*.psd1 | Set-PSDataValue -Key a -Value ([version]'1.2')
    (Get-ChildItem | Import-PSData).a -join ' '; (Import-PSData Kiln:/b*).a
    Set-PSDataValue b.psd1 a ([version]'1.2') -KeepType -WarningAction Ignore; Get-Content b.psd1`,
    ['1.2 2', '2', "@{ a = [version]'1.2' }"],
  ],
  "-WhatIf, the caller's preferences and an empty pipeline leave a file alone": [
    `${FILE}
    @{} | Export-PSData a.psd1 -WhatIf; Set-PSDataValue a.psd1 Tags 2 -WhatIf
    & { $WhatIfPreference = $true; @{} | Export-PSData a.psd1; Set-PSDataValue a.psd1 Tags 2 }
    ${warning('@() | Export-PSData a.psd1')}; $w.Count
    & { $ErrorActionPreference = 'Stop'; try { Import-PSData env:PATH } catch { 'stopped' } }
    Get-Content a.psd1`,
    ['1', 'stopped', "@{ Name = 'Müller'; Tags = 1 } # kept"],
  ],
  'a missing or broken Node is explained': [
    `$path = $env:PATH; $env:PATH = "$PWD"
    try { 1 | ConvertTo-PSData } catch { $_.FullyQualifiedErrorId } finally { $env:PATH = $path }
    $env:NODE_OPTIONS = '--no-such-flag'
    try { 'a' * 1mb | ConvertTo-PSData } catch { $_.FullyQualifiedErrorId; "$_".Contains('--no-such-flag') }
    finally { $env:NODE_OPTIONS = $null }`,
    ['NODE_NOT_FOUND,ConvertTo-PSData', 'PSDATA_FAILED,ConvertTo-PSData', 'True'],
  ],
  'the manifest is valid, and every command and parameter has help': [
    `"$((Test-ModuleManifest $manifest).Version)"
    foreach ($help in Get-Command -Module PSData | Get-Help) {
      $bare = $help.parameters.parameter | ? { -not $_.description -and $_.name -notin 'WhatIf', 'Confirm' }
      if ($help.description -and $help.examples -and -not $bare) { $help.Name }
    }`,
    [
      version.split('-')[0],
      ...['ConvertFrom-PSData', 'ConvertTo-PSData', 'Export-PSData', 'Import-PSData'],
      'Set-PSDataValue',
    ],
  ],
  'the examples of the help run': [
    `$ErrorActionPreference = 'Stop'
    Set-Content Kiln.psd1 "@{ ModuleVersion = '1.0' }"
    $examples = (Get-Command -Module PSData | Get-Help).examples.example
    foreach ($example in $examples) { $null = Invoke-Expression $example.code }
    (Import-PowerShellDataFile Kiln.psd1).PrivateData.PSData.Tags`,
    ['kiln', 'glaze'],
  ],
};

let answers: Answer[];
beforeAll(async () => {
  answers = await run(Object.values(CASES).map(([script]) => script));
});

test.each(Object.keys(CASES).map((name, index) => [name, index] as const))('%s', (name, index) => {
  const { value, error } = answers[index];
  expect(error ?? untyped(value)).toEqual(CASES[name][1]);
});

test('psdata check finds nothing in the manifest', async () => {
  expect(await psdata(['check', manifest])).toMatchObject({ code: 0, stdout: '' });
});
