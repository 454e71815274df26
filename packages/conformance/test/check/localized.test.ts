import { check } from '@psdata/editor';
import { expect, test } from 'vitest';
import { recorded } from '../../src/recordings.js';

const stringData = (line) => `ConvertFrom-StringData @"\n${line}\n"@`;
const TEXTS = [
  ...['a = 1', 'a = $env:TEMP', 'a = `$env:TEMP', 'a = $PSUICulture', 'a = $name'].map(stringData),
  ...['$PSScriptRoot', '$PSEdition', '$PSCulture', "Join-Path 'a' 'b'", '[string]1', '{ 1 }']
    .concat(['if ($true) { 1 }', '1 + 1', '[ordered]@{}', '1 / 0'])
    .map((value) => `@{ a = ${value} }`),
  ...['', "'text'", '@{ a = 1 }; @{ b = 2 }', '$a = @{}', 'data { @{} }', 'param() @{}'],
  ...["Write-Host 'a'", 'Loaf = Brot\nRoll = Semmel'],
];

const LOAD = `$null = New-Item fr-FR/V.psd1 -Force -Value $args[0]
  $null = Import-LocalizedData -BaseDirectory $PWD -FileName V -UICulture fr-FR -ErrorAction Stop`;
const answers = await recorded(
  'check-localized',
  TEXTS.map((text) => ({ ask: 'script', text: LOAD, args: [text] })),
);

test.each(TEXTS)('a file in a culture folder is judged as by Import-LocalizedData: %j', (text) => {
  const severities = check(text, { file: 'fr-FR/V.psd1' }).map(({ severity }) => severity);
  expect(severities).toEqual(answers[TEXTS.indexOf(text)].error ? ['error'] : []);
});
