import { parseManifest, setDependency } from '@psdata/manifest';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';
import { factsOf, GET_LOADED } from './loaded.js';

const versioned = (entries: string): string => `@{ ModuleVersion = ' 01.2 '; ${entries} }`;

const REQUIRING = [
  "RequiredModules = 'A'",
  "requiredmodules = @('B'; 'A')",
  "RequiredModules = @{ modulename = 'A'; moduleversion = 1.5; maximumversion = '2.*' }, 'B'",
  "RequiredModules = @{ ModuleName = 'A'; RequiredVersion = '1.0'; Guid = '{4F1C0C52-7f0e-4a0b-9d55-6c1e2b3a7d10}' }",
  "RequiredModules = if ($PSEdition -eq 'Core') { 'A' } else { 'B' }",
].map(versioned);

const TEXTS = [
  ...[
    "Author = 1; Description = 'a', 'b'; CompanyName = $true; Copyright = @{}",
    "Author = ''; Copyright = @(); Description = 1.50; GUID = $null; PowerShellVersion = ''",
    "FunctionsToExport = 'a', $null, '', 1, @('b', 'c')",
    "FunctionsToExport = 'a'; CompatiblePSEditions = 'core'; PowerShellVersion = 5.1",
    "ProcessorArchitecture = 'msil'; guid = '{4F1C0C52-7f0e-4a0b-9d55-6c1e2b3a7d10}'",
    "ProcessorArchitecture = 1; HelpInfoUri = 'x y'; ClrVersion = '4.00'; DefaultCommandPrefix = 'K'",
    "DotNetFrameworkVersion = '4.8'; PowerShellHostName = 'Kiln'; PowerShellHostVersion = '1.0'",
    "ModuleToProcess = 'a.psm1'",
    "privatedata = @{ psdata = @{ tags = 'a b'; releasenotes = 'c' } }",
    "PrivateData = @{ PSData = @{ Tags = 'a', $null, '', 'b' } }",
    "PrivateData = 'x'",
    "PrivateData = @{ PSData = 'x' }",
  ].map(versioned),
  "@(@{ ModuleVersion = '1.0' })",
  "ConvertFrom-StringData 'ModuleVersion = 1.0'",
  ...REQUIRING,
  ...REQUIRING.map((text) => setDependency(text, 'A', '2.5')),
];

test("a manifest holds what PowerShell's loader finds in it, also after an edit", async () => {
  const text = `${GET_LOADED}
foreach ($text in $args) {
  $folder = New-Item -ItemType Directory ([guid]::NewGuid())
  [IO.File]::WriteAllText("$folder/Kiln.psd1", $text)
  Get-Loaded "$folder/Kiln.psd1"
}`;
  const [answer] = await recorded('manifest-loader', [{ ask: 'script', text, args: TEXTS }]);
  expect(TEXTS.map((manifest) => factsOf(parseManifest(manifest)))).toEqual(untyped(answer?.value));
});
