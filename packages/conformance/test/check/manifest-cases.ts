import type { CheckCode } from '@psdata/editor';

/** The files beside the manifest, so that no case fails for a missing one. */
export const FILES =
  'a.psm1 a.ps1 a.ps1xml a.dll a.exe a.txt b.c.psm1 b.c.ps1 b[1].psm1 b[1].dll'.split(' ');

const GUID = '4f1c0c52-7f0e-4a0b-9d55-6c1e2b3a7d10';
const INSTALLED = "ModuleName = 'Microsoft.PowerShell.Utility'";

const versioned = (entries: string): string => `@{ ModuleVersion = '1.0'; ${entries} }`;
const version = (value: string): string => `@{ ModuleVersion = ${value} }`;
const spec = (entries: string): string =>
  versioned(`RequiredModules = @{ ${INSTALLED}; ${entries} }`);
const features = (value: string): string =>
  versioned(`PrivateData = @{ PSData = @{ ExperimentalFeatures = ${value} } }`);

/** For each rule, manifests that break it and no other, and near misses that break none. */
export const CASES: Partial<Record<CheckCode, { broken: string[]; fine: string[] }>> = {
  MANIFEST_LANGUAGE: {
    broken: [
      ...[
        'Author = $name',
        'Author = Get-Date',
        'Author = Ada',
        "Author = 'ab'[0]",
        'PrivateData = { 1 }',
      ].map(versioned),
      ...[`GUID = [guid]'${GUID}'`, "Author = '{0}' -f 1", 'PrivateData = [ordered]@{}'].map(
        versioned,
      ),
      `[ordered]${version("'1.0'")}`,
      `$manifest = ${version("'1.0'")}`,
      `data { ${version("'1.0'")} }`,
    ],
    fine: [
      ...[
        'Author = "$env:USER $PSEdition $PSCulture"',
        "Author = Join-Path 'a' 'b'",
        "Author = 'a' + 1",
      ].map(versioned),
      ...['Author = [string]1', "PrivateData = [System.IO.FileMode]'Open'"].map(versioned),
      version("if ($PSEdition -eq 'Core') { '2.0' } else { '1.0' }"),
    ],
  },
  MANIFEST_ROOT: {
    broken: [
      '',
      "'text'",
      `${version("'1.0'")}; @{}`,
      `${version("'1.0'")}; $null`,
      `,,${version("'1.0'")}`,
    ],
    fine: [
      `@(${version("'1.0'")})`,
      `${version("'1.0'")}; @()`,
      `if ($true) { ${version("'1.0'")} }`,
      "ConvertFrom-StringData 'ModuleVersion = 1.0'",
    ],
  },
  MANIFEST_UNKNOWN_KEY: {
    broken: [
      "Auther = 'a'",
      "Tags = 'a'",
      'Other = $null',
      '1 = 2',
      'ExperimentalFeatures = @()',
    ].map(versioned),
    fine: [
      versioned("AUTHOR = 'a'; PrivateData = @{ Other = 1 }"),
      versioned(
        `RootModule ModuleToProcess GUID Author CompanyName Copyright Description PowerShellVersion
        PowerShellHostName PowerShellHostVersion DotNetFrameworkVersion ClrVersion ProcessorArchitecture
        CompatiblePSEditions RequiredModules RequiredAssemblies ScriptsToProcess TypesToProcess
        FormatsToProcess NestedModules FunctionsToExport CmdletsToExport VariablesToExport AliasesToExport
        DscResourcesToExport ModuleList FileList PrivateData HelpInfoURI DefaultCommandPrefix`
          .split(/\s+/)
          .map((key) => `${key} = $null`)
          .join('; '),
      ),
    ],
  },
  MANIFEST_MISSING_VERSION: {
    broken: ['@{}', version("''"), version('$null')],
    fine: ["@{ moduleversion = '1.0' }"],
  },
  MANIFEST_INVALID_VALUE: {
    broken: [
      ...[
        "'1'",
        '1',
        '1.0',
        "'1.0.0-rc1'",
        "'1.2.3.4.5'",
        "'v1.0'",
        "@('1.0')",
        "'1.2147483648'",
      ].map(version),
      ...[
        "GUID = 'x'",
        "GUID = ' '",
        `GUID = @('${GUID}')`,
        "PowerShellVersion = '5'",
        'PowerShellVersion = 5.0',
      ].map(versioned),
      ...[
        "RootModule = if ($PSEdition -eq 'Desktop') { 'a.psm1' }",
        "RequiredAssemblies = if ($false) { 'a.dll' }",
        "PowerShellVersion = if ($false) { '5.1' }",
        'FunctionsToExport = if ($true) { @() }',
      ].map(versioned),
      ...["PowerShellHostVersion = 'x'", "DotNetFrameworkVersion = '4'", "CLRVersion = 'x'"].map(
        versioned,
      ),
      ...["'x64'", "'Arm64'", "'a'", '9'].map((value) =>
        versioned(`ProcessorArchitecture = ${value}`),
      ),
    ],
    fine: [
      ...[
        "RootModule = if ($false) { 'a.psm1' } else { $null }",
        "RequiredAssemblies = @(if ($false) { 'a.dll' })",
        "Description = if ($false) { 'a' }",
        'RootModule = $()',
      ].map(versioned),
      ...["' 1.0 '", '1.5', "'1.2.3.4'", "'01.02'"].map(version),
      ...[
        "GUID = ''",
        `GUID = '{${GUID}}'`,
        "PowerShellVersion = ''",
        'PowerShellVersion = 5.1',
      ].map(versioned),
      ...["'msil'", "'None'", "''", '1'].map((value) =>
        versioned(`ProcessorArchitecture = ${value}`),
      ),
      versioned("HelpInfoURI = 'x y'"),
    ],
  },
  INVALID_VALUE: {
    broken: ["Author = [int]'x'", 'Author = 1 / 0'].map(versioned),
    fine: [versioned('Author = if ($false) { 1 / 0 }')],
  },
  MANIFEST_TWO_ROOT_MODULES: {
    broken: [versioned("RootModule = 'a.psm1'; ModuleToProcess = 'a.psm1'")],
    fine: [versioned("RootModule = 'a.psm1'; ModuleToProcess = ''")],
  },
  MANIFEST_WILDCARD: {
    broken: [
      ...[
        "RootModule = 'a*.psm1'",
        "RootModule = 'b[1].psm1'",
        "NestedModules = 'a.psm1', 'a.psm?'",
      ].map(versioned),
      ...[
        "NestedModules = @{ ModuleName = 'a*'; ModuleVersion = '1.0' }",
        "RequiredAssemblies = '*.dll'",
      ].map(versioned),
    ],
    fine: [
      "RootModule = 'b`[1`].psm1'",
      "FunctionsToExport = '*'",
      "FormatsToProcess = '*.ps1xml'",
    ].map(versioned),
  },
  MANIFEST_FILE_TYPE: {
    broken: [
      ...[
        "RootModule = 'a.txt'",
        "NestedModules = 'a.txt'",
        "ScriptsToProcess = 'a.psm1'",
        "ScriptsToProcess = ''",
      ].map(versioned),
      ...[
        "TypesToProcess = 'a.txt'",
        "FormatsToProcess = 'a.ps1xml', 'a.ps1'",
        'FormatsToProcess = @($null)',
      ].map(versioned),
    ],
    fine: [
      ...[
        "RootModule = 'a'",
        "RootModule = '.\\a.psm1'",
        "RootModule = 'a.dll'",
        "RootModule = 'a.exe'",
      ].map(versioned),
      ...[
        'RootModule = "$PSScriptRoot/a.psm1"',
        "NestedModules = 'a.ps1', 'b.c'",
        "ScriptsToProcess = 'a.ps1', 'b.c'",
      ].map(versioned),
      versioned("TypesToProcess = 'a'; FormatsToProcess = @(); FileList = 'a.txt'"),
    ],
  },
  MANIFEST_MODULE_SPEC: {
    broken: [
      ...[
        '',
        "Version = '1.0'",
        "ModuleVersion = '1'",
        "ModuleVersion = ''",
        'ModuleVersion = $null',
      ].map(spec),
      ...[
        "RequiredVersion = '1.0-rc'",
        "ModuleVersion = '1.0'; GUID = 'x'",
        "ModuleVersion = '1.0'; GUID = ''",
      ].map(spec),
      ...[
        "ModuleVersion = '1.0'; RequiredVersion = '7.0.0.0'",
        "MaximumVersion = '99.0'; RequiredVersion = '7.0.0.0'",
      ].map(spec),
      ...["'99'", "'99*'", "'*.*'", "'9.*.1'", "''", '$null'].map((value) =>
        spec(`MaximumVersion = ${value}`),
      ),
      ...[
        "RequiredModules = @{ ModuleVersion = '1.0' }",
        "RequiredModules = @('')",
        'ModuleList = @($null)',
      ].map(versioned),
      ...[
        "NestedModules = 'a.psm1', @('b', 'c')",
        'RequiredModules = $true',
        "ModuleList = @{ ModuleName = 'a' }",
      ].map(versioned),
    ],
    fine: [
      ...[
        "ModuleVersion = '1.0'",
        'ModuleVersion = 1.5; GUID = $null; RequiredVersion = $null',
      ].map(spec),
      ...["'99.*'", "'*'", "'99.1*'"].map((value) =>
        spec(`ModuleVersion = '1.0'; MaximumVersion = ${value}`),
      ),
      versioned(
        "RequiredModules = 'Microsoft.PowerShell.Utility'; NestedModules = ''; ModuleList = @()",
      ),
    ],
  },
  MANIFEST_FEATURE_NAME: {
    broken: [
      ...["'Other.a'", "'Kiln.a.b'", "'Kiln.'", "'a'", '1'].map((name) =>
        features(`@{ Name = ${name} }`),
      ),
      ...["@{ Description = 'a' }", "'Kiln.a'"].map(features),
    ],
    fine: ["@(@{ Name = 'Kiln.a' }, @{ Name = 'kiln.b c' })", '@()', "''", '$null'].map(features),
  },
  MANIFEST_ROOT_MODULE_TYPE: {
    broken: ["RootModule = 'a.ps1'", "RootModule = 'b.c'"].map(versioned),
    fine: [versioned("RootModule = 'b.c.psm1'")],
  },
  MANIFEST_EDITIONS_VERSION: {
    broken: ['', "PowerShellVersion = '5.0'", "PowerShellVersion = ''"].map((entry) =>
      versioned(`CompatiblePSEditions = 'Core'; ${entry}`),
    ),
    fine: [
      ...["'5.1'", "'6.0'"].map((value) =>
        versioned(`CompatiblePSEditions = 'core', 'Desktop'; PowerShellVersion = ${value}`),
      ),
      ...['CompatiblePSEditions = @()', "CompatiblePSEditions = ''"].map(versioned),
    ],
  },
};

/** What check warns of although Test-ModuleManifest passes it. */
export const ADVISORIES: [CheckCode, string][] = [
  [
    'MANIFEST_UNKNOWN_EDITION',
    versioned("CompatiblePSEditions = 'Coer'; PowerShellVersion = '5.1'"),
  ],
  ['MANIFEST_SCHEMA', versioned("Author = 'a', 'b'")],
  ['MANIFEST_SCHEMA', versioned('Copyright = 1')],
  ['MANIFEST_EXPORT_PATTERN', versioned("FunctionsToExport = 'a['")],
  ['MANIFEST_SCHEMA', versioned("FunctionsToExport = 'a', $null")],
  ['MANIFEST_PSDATA_KEY', versioned("PrivateData = @{ PSData = @{ ProjectUrl = 'a'; Own = 1 } }")],
  ['MANIFEST_UNQUOTED_VERSION', version('1.10')],
  ['MANIFEST_DEPRECATED_KEY', versioned("RootModule = ''; ModuleToProcess = 'a.psm1'")],
];

/** Test-ModuleManifest passes a pattern that matches one file, and the module then fails to import. */
export const ASSEMBLY_PATTERN = versioned("RequiredAssemblies = 'a.dl?'");
