import type { CheckCode } from '@psdata/editor';

export const FILES: Record<string, string> = {
  'Kiln.psm1': 'function Start-Kiln {}; Set-Alias fire Start-Kiln',
  'Empty.psm1': '',
  'Public/Open-Kiln.ps1': 'function Open-Kiln { function Inner {} }',
  'Private/Helper.ps1': 'function Get-Heat {}',
  'Tests/Kiln.Tests.ps1': 'function Test-Only {}',
  'Kiln.Format.ps1xml': '<Configuration/>',
};

const USUAL = {
  ModuleVersion: "'1.0.0'",
  Author: "'a'",
  Description: "'d'",
  RootModule: "'Kiln.psm1'",
};

export function manifestOf(entries: string): string {
  const top = entries.replace(/@\{.*\}/, '');
  const usual = Object.entries(USUAL).filter(([key]) => !top.includes(`${key} =`));
  return `@{ ${usual.map(([key, value]) => `${key} = ${value}; `).join('')}${entries} }`;
}

const data = (entries: string) => `PrivateData = @{ PSData = @{ ${entries} } }`;
const label = (text: string) => data(`Prerelease = '${text}'`);
const project = (text: string) => data(`ProjectUri = '${text}'`);
const range = (least: string, most: string, key = 'RequiredModules') =>
  `${key} = @{ ModuleName = 'Glaze'; ModuleVersion = '${least}'; MaximumVersion = '${most}' }`;

/** `refused` cases get an error of the code, `doubtful` ones a warning, and `fine` ones nothing. */
export const CASES: Partial<
  Record<CheckCode, { refused: string[]; doubtful: string[]; fine: string[] }>
> = {
  MANIFEST_EXPORT_PATTERN: {
    refused: ['a[', 'a[]', '[z-a]', '[a`]']
      .map((pattern) => `FunctionsToExport = '${pattern}'`)
      .concat("AliasesToExport = 'a['"),
    doubtful: ["RootModule = ''; FunctionsToExport = 'a['"],
    fine: ["FunctionsToExport = '[r-t]*', 'a[]]'", "AliasesToExport = 'a`[', 'a]'"],
  },
  MANIFEST_VERSION_RANGE: {
    refused: [range('3.0', '1.0'), range('2.0.0', '2.0'), range('2.0', '1.*')],
    doubtful: [range('3.0', '1.0', 'ModuleList')],
    fine: [range('2.0.0', '2.0.0'), range('2.0', '10.0')],
  },
  PUBLISH_DEPENDENCY: {
    refused: [range('2.0', '2.*')],
    doubtful: [],
    fine: [range('2.0', '2.999.999')],
  },
  PUBLISH_MISSING_KEY: {
    refused: ['Author = $null', "Author = ' '", "Description = ''"],
    doubtful: [],
    fine: ['', 'Description = "$env:PATH"'],
  },
  PUBLISH_PRERELEASE: {
    refused: [
      ...['rc.1', 'rc-1', 'rc+1', 'rc 1', 'rc_1', 'é', '01', ' rc'].map(label),
      `ModuleVersion = '1.0'; ${label('rc')}`,
      `ModuleVersion = '1.0.0.1'; ${label('rc')}`,
    ],
    doubtful: [],
    fine: [...['rc1', '-RC1', '1', '0a'].map(label), `ModuleVersion = '1.0'; ${label('')}`],
  },
  PUBLISH_URI: {
    refused: [
      ...['', 'x y', 'www.example.com', 'https://', 'https://exa mple.com', 'http:example.com'].map(
        project,
      ),
      data("IconUri = './icon.png'"),
      data("LicenseUri = ''"),
    ],
    doubtful: ['ftp://example.com', 'mailto:a@example.com', '/kiln'].map(project),
    fine: [
      project('https://example.com/a b'),
      project(' HTTP://example.com'),
      data('IconUri = $null'),
    ],
  },
  PUBLISH_TAG: {
    refused: [],
    doubtful: [data("Tags = 'a', 'wood fired'")],
    fine: [data("Tags = 'a', 'b-c'")],
  },
  PUBLISH_LICENSE: {
    refused: [data('RequireLicenseAcceptance = $true'), data("RequireLicenseAcceptance = 'yes'")],
    doubtful: [],
    fine: [data('RequireLicenseAcceptance = $false')],
  },
  PUBLISH_FILE: {
    refused: [
      ...['Gone.psm1', 'kiln.psm1', 'Gone', 'Gone.dll'].map((name) => `RootModule = '${name}'`),
      ...['gone.txt', 'public/Open-Kiln.ps1', '../outside.txt', '*.gone', 'Kiln'].map(
        (name) => `FileList = '${name}'`,
      ),
      "NestedModules = 'Gone.psm1'",
      "RequiredAssemblies = 'lib/Gone.dll'",
      "FormatsToProcess = 'Kiln.format.ps1xml'",
      'ScriptsToProcess = "$PSScriptRoot/Gone.ps1"',
    ],
    doubtful: [],
    fine: [
      "RootModule = 'Kiln'",
      'RootModule = "$PSScriptRoot/Kiln.psm1"',
      "FileList = '.\\Public\\Open-Kiln.ps1', 'Private', 'Public/../Kiln.psm1'",
      "NestedModules = 'Empty', 'Microsoft.PowerShell.Utility'",
      "FormatsToProcess = '*.ps1xml'",
    ],
  },
};

const DOT_SOURCE =
  'Get-ChildItem $PSScriptRoot/P* -Directory | Get-ChildItem | ForEach-Object { . $_.FullName }';

/** For each root module, the listed names that the import does not give. Those in `unseen` cannot be told from the text. */
export const EXPORTS: readonly { script: string; listed: string[]; unseen?: string[] }[] = [
  {
    script: 'function Start-Kiln {}\nfilter script:Cool {}',
    listed: ['start-kiln', 'Cool', 'Stop-Kiln', 'Open-Kiln'],
  },
  {
    script:
      "# function A {}\n'function B {}'\n<# function C {} #>\nFUNCTION\n  D($a) {}\nif ($true) { function E{} }",
    listed: ['A', 'B', 'C', 'D', 'E'],
  },
  {
    script: DOT_SOURCE,
    listed: ['Open-Kiln', 'Get-Heat', 'Shut-Kiln', 'Test-Only', 'Inner'],
    unseen: ['Inner'],
  },
  {
    script:
      "function A {}; function B {}; function C {}\nExport-ModuleMember -Alias * -Function 'A',\n  C",
    listed: ['A', 'B', 'C'],
  },
  { script: "function Ab {}; function B {}\nExport-ModuleMember @(\n'A*'\n)", listed: ['Ab', 'B'] },
  { script: 'function A {}\nExport-ModuleMember -Variable x', listed: ['A'] },
  {
    script: "function A {}; function B {}\n$names = 'A'\nExport-ModuleMember -Function $names",
    listed: ['A', 'B'],
    unseen: ['B'],
  },
  { script: "function A {}\n'A' | Export-ModuleMember", listed: ['A'] },
  { script: "function A {}\nExport-ModuleMember -Function @(Write-Output 'A')", listed: ['A'] },
  { script: 'Set-Item function:A {}', listed: ['A', 'B'], unseen: ['B'] },
  { script: '${function:A} = {}', listed: ['A'] },
  { script: '\'A\' | ForEach-Object { Invoke-Expression "function $_ {}" }', listed: ['A'] },
];
