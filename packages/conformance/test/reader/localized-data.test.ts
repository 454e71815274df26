import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readLocalizedData } from '@psdata/reader/node';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';

const scratch = mkdtempSync(join(tmpdir(), 'psdata-localized-'));
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

/** Files that each hold their own path under `v`. */
const having = (paths) =>
  Object.fromEntries(paths.split(' ').map((path) => [`${path}.psd1`, `@{ v = '${path}' }`]));
const CASES = [
  ...['de-AT', 'DE-at', 'de-CH', 'de', 'fr-FR', '', 'en-GB'].map((culture) => ({
    files: having('de-AT/F de/F en-US/F F'),
    culture,
  })),
  ...[
    'zh-TW',
    'zh-HK',
    'zh-MO',
    'zh-CN',
    'zh-SG',
    'zh-MY',
    'zh-hant-tw',
    'sr-Latn-RS',
    'sr-RS',
  ].map((culture) => ({ files: having('zh-Hant/F zh-Hans/F zh/F sr-Latn/F sr/F'), culture })),
  { files: having('de-DE/F en-US/F'), culture: 'de-AT' },
  ...['de/F en-US/F F', 'en-US/F en/F F', 'en/F F', 'fr/F F', 'fr/F'].map((paths) => ({
    files: having(paths),
  })),
  ...['F.psd1', 'F.ps1', 'F.Strings', 'F.Strings.psd1', 'F.', 'de/F'].map((name) => ({
    files: having('F F.Strings de/F'),
    culture: 'fr',
    name,
  })),
  ...["ConvertFrom-StringData 'v = a\\tb'", 'v = a', '@{ v = $PSUICulture }', '@{ v = $env:HOME }']
    .concat(['@{ v = $PSScriptRoot }', '@{ v = Join-Path a b }', '@{ v = (ConsoleColor Red) }'])
    .concat(["@{ v = 'a' + 'b' }", "@{ v = 'a'", "[ordered]@{ v = 'a' }"])
    .map((text) => ({ files: { 'fr/F.psd1': text }, culture: 'fr' })),
];

const SYSTEM = 'de-CH';
const IMPORT = `[cultureinfo]::CurrentUICulture = '${SYSTEM}'
$case = ConvertFrom-Json $args[0] -AsHashtable
$folder = New-Item ([guid]::NewGuid()) -ItemType Directory
foreach ($file in $case.files.GetEnumerator()) { $null = New-Item "$folder/$($file.Key)" -Force -Value $file.Value }
$given = if ($case.ContainsKey('culture')) { @{ UICulture = $case.culture } } else { @{} }
(Import-LocalizedData -BaseDirectory $folder -FileName ($case.name ?? 'F') @given -ErrorAction Stop).v`;
const answers = await recorded(
  'reader-localized-data',
  CASES.map((each) => ({ ask: 'script', text: IMPORT, args: [JSON.stringify(each)] })),
  { env: { LC_ALL: 'de_CH.UTF-8' } },
);

test.each(CASES)('readLocalizedData agrees with Import-LocalizedData: %j', (each) => {
  const { files, culture, name = 'F' } = each;
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ locale: SYSTEM });
  const read = () => readLocalizedData(folder, name, { culture }).v;
  const { value, error } = answers[CASES.indexOf(each)];
  if (error) expect(read).toThrow(expect.objectContaining({ code: expect.any(String) }));
  else expect(read()).toBe(untyped(value));
});
