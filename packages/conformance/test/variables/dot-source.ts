import { PSDataError } from '@psdata/reader';
import { parseVariablesNode } from '@psdata/reader/internal';
import { describeNode } from '../../src/describe-node.js';
import type { Question } from '../../src/judge.js';

/**
 * Dot-sources a file at the top level of a script, and gives the variables that are new after it.
 * Of what outlives the script, a file may set only `$global:a` and `$env:KILN_*`.
 */
const SCRIPT = `[IO.File]::WriteAllText("$PWD/v.ps1", $args[0], [Text.Encoding]::UTF8)
Set-Content top.ps1 '$judgeOld = (Get-Variable).Name; . ./v.ps1; $judgeNew = @{}
Get-Variable -Exclude judge* | ? Name -notin $judgeOld | % { $judgeNew[$_.Name] = $_.Value -is [switch] ? [bool]$_.Value : $_.Value }
Get-Item env:KILN_* | % { $judgeNew["env:" + $_.Name] = $_.Value }; $judgeNew'
try { ./top.ps1 } finally { Remove-Item env:KILN_*; Remove-Variable a -Scope Global -ErrorAction Ignore }`;

export const dotSourcing = (text: string): Question => ({
  ask: 'script',
  text: SCRIPT,
  args: [text],
});

/** Our variables in the judge's form, or `'refused'`. */
export function ourVariables(text: string) {
  try {
    return describeNode(parseVariablesNode(text, {}));
  } catch (error) {
    if (error instanceof PSDataError) return 'refused';
    throw error;
  }
}
