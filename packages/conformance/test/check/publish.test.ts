import { check } from '@psdata/editor';
import { beforeAll, describe, expect, test } from 'vitest';
import { memoryFiles } from '../../../lint/test/memory-files.js';
import { untyped } from '../../src/description.js';
import type { Question } from '../../src/judge.js';
import { recorded } from '../../src/recordings.js';
import { CASES, EXPORTS, FILES, manifestOf } from './publish-cases.js';

const SETUP = `
$global:files = $args[0] | ConvertFrom-Json -AsHashtable
$null = New-Item modules/Glaze/Glaze.psd1 -Value "@{ ModuleVersion = '2.0.0' }" -Force
$env:PSModulePath += [IO.Path]::PathSeparator + "$PWD/modules"
$global:ProgressPreference = 'SilentlyContinue'
function global:New-Kiln($manifest, $script) {
  $folder = Join-Path $PWD ([guid]::NewGuid()) Kiln
  $all = @{ '../outside.txt' = ''; 'Kiln.psd1' = $manifest } + $files
  if ($script) { $all['Kiln.psm1'] = $script }
  foreach ($name in $all.Keys) { $null = New-Item "$folder/$name" -Value $all[$name] -Force }
  $folder
}
# The first step of a release that fails, or ''.
function global:Publish-It($manifest) {
  Remove-Module Glaze -Force -ErrorAction Ignore
  $folder = New-Kiln $manifest
  $steps = [ordered]@{
    import = { Import-Module "$folder/Kiln.psd1" -PassThru -ErrorAction Stop | Remove-Module }
    pack = { Compress-PSResource $folder "$folder/.." -ErrorAction Stop }
    PowerShellGet = {
      $module = Test-ModuleManifest "$folder/Kiln.psd1"
      & (Import-Module PowerShellGet -PassThru) {
        [CmdletBinding()] param($version, $label)
        ValidateAndGet-VersionPrereleaseStrings -Version $version -Prerelease $label -CallerPSCmdlet $PSCmdlet
      } $module.Version $module.PrivateData.PSData.Prerelease
    }
  }
  foreach ($name in $steps.Keys) { try { $null = & $steps[$name] 3>$null } catch { return $name } }
  ''
}
function global:Get-Exports($manifest, $script) {
  $module = Import-Module "$(New-Kiln $manifest $script)/Kiln.psd1" -PassThru -DisableNameChecking
  "$($module.ExportedFunctions.Keys)".ToLower()
  Remove-Module $module
}`;

const listing = (names: string[]) => manifestOf(`FunctionsToExport = '${names.join("', '")}'`);
const calls = [
  ...Object.values(CASES)
    .flatMap((cases) => Object.values(cases).flat())
    .map((entries) => ['Publish-It', manifestOf(entries)]),
  ...EXPORTS.map(({ listed, script }) => ['Get-Exports', listing(listed), script]),
];

let answers: Map<string, unknown>;
const answerTo = (...call: string[]) => answers.get(call.join()) as string;

beforeAll(async () => {
  const [, ...all] = await recorded('check-publish', [
    { ask: 'script', text: SETUP, args: [JSON.stringify(FILES)] },
    ...calls.map(([name, ...args]): Question => ({ ask: 'script', text: `${name} @args`, args })),
  ]);
  answers = new Map(calls.map((call, index) => [call.join(), untyped(all[index]?.value)]));
});

function findings(manifest: string, more: Record<string, string> = {}, publish = true) {
  const inFolder = Object.entries({ ...FILES, ...more }).map(([name, text]) => [
    `Kiln/${name}`,
    text,
  ]);
  const files = memoryFiles({ 'outside.txt': '', ...Object.fromEntries(inFolder) });
  return check(manifest, { file: 'Kiln/Kiln.psd1', files, publish });
}

describe.each(Object.entries(CASES))('%s', (code, { refused, doubtful, fine }) => {
  const severities = (entries: string) => [
    ...new Set(
      findings(manifestOf(entries))
        .filter((one) => one.code === code)
        .map(({ severity }) => severity),
    ),
  ];

  test.each(refused)('is an error, and the release fails: %s', (entries) => {
    const isPlain = code.startsWith('MANIFEST');
    expect(answerTo('Publish-It', manifestOf(entries))).toMatch(isPlain ? 'import' : /./);
    expect(severities(entries)).toEqual(['error']);
    const plain = findings(manifestOf(entries), {}, false);
    expect(plain.some(({ severity }) => severity === 'error')).toBe(isPlain);
  });

  test.each(doubtful)('is a warning, as the release passes: %s', (entries) => {
    expect(answerTo('Publish-It', manifestOf(entries))).toBe('');
    expect(severities(entries)).toEqual(['warning']);
  });

  test.each(fine)('is not found, and the release passes: %s', (entries) => {
    expect(answerTo('Publish-It', manifestOf(entries))).toBe('');
    expect(findings(manifestOf(entries))).toEqual([]);
  });
});

test.each(EXPORTS)(
  'the errors are the listed names that the import lacks: $script',
  ({ script, listed, unseen = [] }) => {
    const manifest = listing(listed);
    const given = answerTo('Get-Exports', manifest, script).split(' ');
    const errors = findings(manifest, { 'Kiln.psm1': script })
      .filter(({ severity }) => severity === 'error')
      .map(({ offset, endOffset }) => manifest.slice(offset + 1, endOffset - 1));
    expect([...errors, ...unseen]).toEqual(
      listed.filter((name) => !given.includes(name.toLowerCase())),
    );
  },
);

test('a public function that is not listed is a warning, and a private one is nothing', () => {
  const script =
    '. $PSScriptRoot/Public/Open-Kiln.ps1; function A {}; function B {}; function C {}; Export-ModuleMember A, B';
  expect(findings(listing(['A']), { 'Kiln.psm1': script })).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('leaves out B, Open-Kiln, which') },
  ]);
});

test('a licence that must be accepted needs its file', () => {
  const manifest = manifestOf(
    "PrivateData = @{ PSData = @{ RequireLicenseAcceptance = $true; LicenseUri = 'https://example.com' } }",
  );
  expect(findings(manifest)).toMatchObject([{ code: 'PUBLISH_LICENSE' }]);
  expect(findings(manifest, { 'LICENSE.txt': 'MIT' })).toEqual([]);
});
