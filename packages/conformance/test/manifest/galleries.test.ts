// PowerShellGet and PSResourceGet, which ship with PowerShell, judge script metadata and ranges.
import { bumpScriptVersion, listDependencies, setDependency } from '@psdata/manifest';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';

const script = (lines: string): string =>
  `<#PSScriptInfo\n.GUID 4f1c0c52-7f0e-4a0b-9d55-6c1e2b3a7d10\n.AUTHOR Kiln\n${lines}\n#>\n\n<#\n.DESCRIPTION\nFires.\n#>\nparam()\n`;

const LISTS = [
  '.REQUIREDSCRIPTS Wedge,Throw Trim',
  '  .RequiredScripts\n  Wedge\n\n  Throw\n.RELEASENOTES\nREQUIREDSCRIPTS No',
  '.REQUIREDSCRIPTS Wedge:1.0,Throw:[1.0,2.0] Trim:[1.5] Fire:(,2.0]',
  '.REQUIREDSCRIPTS\n.EXTERNALMODULEDEPENDENCIES Clay, Glaze\n.EXTERNALSCRIPTDEPENDENCIES Wedge',
].map((lines) => script(`.VERSION 1.0.0\n${lines}`));
const SCRIPTS = [
  ...LISTS,
  LISTS[1]?.replaceAll('\n', '\r\n') ?? '',
  ...['1.2', '[1.2,3.0]'].map((version) => setDependency(LISTS[0] ?? '', 'Throw', version)),
  setDependency(LISTS[2] ?? '', 'Throw', '1.5'),
];

const SCRIPT_DEPENDENCIES = `
$module = Import-Module PowerShellGet -PassThru
foreach ($text in $args) {
  [IO.File]::WriteAllText("$PWD/a.ps1", $text)
  $info = Test-ScriptFileInfo a.ps1
  @(@($info.RequiredScripts) + $info.ExternalModuleDependencies + $info.ExternalScriptDependencies | Where-Object { $_ } | ForEach-Object {
    $name, $range = $_ -split ':'
    $versions = if ($range) { & $module { ValidateAndGet-NuspecVersionString $args[0] } $range }
    "$name|$($versions.RequiredVersion)|$($versions.MinimumVersion)|$($versions.MaximumVersion)"
  }) -join ' '
}`;

const BUMPS = [
  ['.VERSION 1.2.3', 'minor', '1.3.0'],
  ['  .version\n  1.2.3 ', 'revision', '1.2.3.1'],
  ['.VERSION 2.0.0-rc1', 'major', '2.0.0'],
  ['.VERSION 1.0', '2.0.0-rc1', '2.0.0-rc1'],
] as const;
const bumped = BUMPS.map(([line, release]) => bumpScriptVersion(script(line), release));

const SCRIPT_VERSIONS = `
foreach ($text in $args) {
  [IO.File]::WriteAllText("$PWD/a.ps1", $text)
  "$((Test-ScriptFileInfo a.ps1).Version) $((Get-PSScriptFileInfo a.ps1).ScriptMetadataComment.Version)"
}`;

const RANGES = [
  ...[
    '1.0',
    '1',
    '1.0.0-rc.1',
    ' 1.0 ',
    '[1.0]',
    '[1.0,2.0)',
    '(1.0, 2.0]',
    '(1.0,)',
    '[1.0, ]',
    '(,2.0]',
    '(,2.0)',
  ],
  ...[
    '',
    '*',
    '1.*',
    '1.5.*',
    '1.2.3.*',
    '1.*.2',
    '[1.*,2)',
    '(1.0)',
    '[,]',
    '[1.0',
    'v1.0',
    '1.2.3.4.5',
  ],
];

/** Each range as `[1.0,2.0)`, in the digits that were given where NuGet keeps them. */
const RANGE_MEANINGS = `
Import-Module Microsoft.PowerShell.PSResourceGet
$utils = (Get-Command Install-PSResource).ImplementingType.Assembly.GetType('Microsoft.PowerShell.PSResourceGet.UtilClasses.Utils')
$method = $utils.GetMethod('TryGetVersionType', [Reflection.BindingFlags]'Static,Public,NonPublic')
foreach ($text in $args) {
  $results = [object[]]@($text, $null, $null, $null, $null)
  if (-not $method.Invoke($null, $results)) { 'refused'; continue }
  $exact, $range = $results[1, 2]
  if ($exact) { "[$exact,$exact]"; continue }
  $open = if ($range.IsMinInclusive) { '[' } else { '(' }
  $close = if ($range.IsMaxInclusive) { ']' } else { ')' }
  "$open$($range.MinVersion),$($range.MaxVersion)$close"
}`;

const [dependencies, versions, meanings] = (
  await recorded('manifest-galleries', [
    { ask: 'script', text: SCRIPT_DEPENDENCIES, args: SCRIPTS },
    { ask: 'script', text: SCRIPT_VERSIONS, args: bumped.map(({ output }) => output) },
    { ask: 'script', text: RANGE_MEANINGS, args: RANGES },
  ])
).map(({ value }) => untyped(value) as string[]);

test('a script needs what PowerShellGet says, also after an edit', () => {
  const listed = SCRIPTS.map((text) =>
    listDependencies(text)
      .map((found) =>
        [found.name, found.requiredVersion, found.minimumVersion, found.maximumVersion].join('|'),
      )
      .join(' '),
  );
  expect(listed).toEqual(dependencies);
  expect(dependencies?.at(-1)).toContain('Throw||1.5|2.0');
});

test('both modules read the bumped version of a script', () => {
  expect(bumped.map(({ version }) => version)).toEqual(BUMPS.map(([, , next]) => next));
  expect(versions).toEqual(BUMPS.map(([, , next]) => `${next} ${next}`));
});

function meaningOf(range: string): string {
  try {
    const [found] = listDependencies(`@{ A = @{ Version = '${range}' } }`);
    const {
      requiredVersion,
      minimumVersion = requiredVersion,
      maximumVersion = requiredVersion,
    } = found ?? {};
    const open = minimumVersion && !found?.excludesMinimum ? '[' : '(';
    const close = maximumVersion && !found?.excludesMaximum ? ']' : ')';
    return `${open}${minimumVersion ?? ''},${maximumVersion?.replace('*', '999999') ?? ''}${close}`;
  } catch {
    return 'refused';
  }
}

test('a range means what it does to PSResourceGet', () => {
  const withoutZeros = (range: string): string => range.replace(/(\.0)+(?=,)/, '');
  expect(RANGES.map(meaningOf).map(withoutZeros)).toEqual(meanings?.map(withoutZeros));
});
