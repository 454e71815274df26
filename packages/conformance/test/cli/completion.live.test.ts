import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scriptOf, testCompletion } from '../../../../apps/cli/test/completion.js';
import { useScratchFolder, writeFiles } from '../../../../apps/cli/test/run.js';
import { requirePowerShell } from '../../src/powershell.js';

useScratchFolder();

const PRESS_TAB = String.raw`
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Get-Content .script | Out-String | Invoke-Expression
$answers = foreach ($typed in Get-Content .lines) {
    $line = $typed -replace '\t'
    $result = TabExpansion2 $line $typed.IndexOf([char]9)
    $offers = @($result.CompletionMatches)
    if ($offers.Count -eq 1) {
        $line = $line.Remove($result.ReplacementIndex, $result.ReplacementLength).Insert($result.ReplacementIndex, $offers[0].CompletionText)
    }
    $ast = [Management.Automation.Language.Parser]::ParseInput($line, [ref]$null, [ref]$null)
    $words = $ast.Find({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true).CommandElements |
        ForEach-Object { if ($_ -is [Management.Automation.Language.StringConstantExpressionAst]) { $_.Value } else { "$_" } }
    @{ words = @($words); shown = "$($offers | ForEach-Object { $_.ListItemText, $_.ToolTip })" }
}
if ($Error) { throw $Error[0] }
ConvertTo-Json @($answers) -Depth 3 -EscapeHandling EscapeNonAscii`;

/** npm installs these three on Windows. */
const NAMES = ['psdata', 'psdata.cmd', 'psdata.ps1'];

function pressTab(script: string, lines: string[], installed = NAMES) {
  writeFiles({ '.script': script, '.lines': lines.join('\n'), '.press.ps1': PRESS_TAB });
  for (const name of installed) {
    writeFiles({ [`.bin/${name}`]: '' });
    chmodSync(`.bin/${name}`, 0o755);
  }
  const [program, ...args] = requirePowerShell().command;
  const env = { ...process.env, PATH: `${resolve('.bin')}${delimiter}${process.env.PATH}` };
  const output = execFileSync(program, [...args, '-NoProfile', '-File', '.press.ps1'], { env });
  const answers = JSON.parse(output.toString()) as { words: string[]; shown: string }[];
  return answers.map(({ words, shown }) => ({
    // PowerShell starts a relative path with a dot.
    args: words.slice(1).map((word) => word.replaceAll('\\', '/').replace('./', '')),
    shown,
  }));
}

const calls = (lines: string[]) => lines.map((line) => `psdata ${line}`);

testCompletion({
  name: 'powershell',
  showsDescriptions: true,
  complete: (script, lines) => pressTab(script, calls(lines)).map(({ args }) => args),
  list: (script, lines) => pressTab(script, calls(lines)).map(({ shown }) => shown),
});

test('each name is served, also where psdata means the script', async () => {
  const lines = NAMES.flatMap((name) => [`${name} convert --to y\t`, `${name} convert -\t`]);
  const answers = pressTab(await scriptOf('powershell'), lines, ['psdata.cmd', 'psdata.ps1']);
  expect(answers.map(({ shown }) => shown)).toEqual(
    NAMES.flatMap(() => ['yaml yaml', expect.stringContaining('--to the output format')]),
  );
});
