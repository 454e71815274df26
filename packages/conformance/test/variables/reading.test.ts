import { expect, test } from 'vitest';
import { recorded } from '../../src/recordings.js';
import { outcome } from '../reader/compare.js';
import { dotSourcing, ourVariables } from './dot-source.js';

const SUPPRESS = "[Diagnostics.CodeAnalysis.SuppressMessageAttribute('R', '')]";

const READ = [
  ...['', '# Nothing', '$a = 1', "$Port = 80\r\n$Name = 'kiln' # A comment\r\n", '$a=1;$b=2;'],
  ...['$a =\n  1, 2\n$b = @{ c = $a }\n$d = "$($b.c[1])!"', '$Peak = 1; $PEAK = 2'],
  ...['${a b} = 1; ${a`}} = 2; $1 = 3; $größe = 4; $a? = 5; $ColorPreference = 6'],
  ...['$script:a = 1; $b = $a; $local:a = 2; $c = $script:a', '$private:a = 1; $b = $a'],
  ...['$global:a = 1; $b = $a; $global:a += 1', '$variable:a = 1'],
  ...['$env:KILN_A = 1, 2; $b = $env:KILN_A', "[int]$env:KILN_A = '01'", '$a = $env:KILN_A = 1'],
  ...['$a = 7; $a += 1; $a *= 3; $a -= 2; $a %= 12; $a /= 4', '$a = @(); $a += 1, 2; $a += , @(3)'],
  ...['$a = @{ b = 1 }; $c = $a; $a += @{ d = 2 }', '$a = $null; $a ??= 2; $a ??= 3'],
  ...['$a = 2; $a *= 1 + 2', '$a = 1; $a += if ($a) { 2 }'],
  ...[
    '$a = @(1); $a += if ($false) { 2 }',
    '$a = @(1) + 2 + $(if ($false) { 3 }) + (4)[1] + $null',
  ],
  ...['$a = $b = 1', "$a = [int]$b = '1'", "[int]$b = 1; $a = $b = '2'", '$b = 1; $a = $b += 2'],
  ...["[int]$a = '1'; $a = '2'; $a += 1.5", "[int] $a = 1; [string]$a = 'x'; $a = 2"],
  ...["[string[]]$a = 'x'; $a += 1", '[string]$a = $null', '[array]$a = 1', '[bool]$a = 2'],
  ...["[bool[]]$a = 'x', 0", '[bool[]]$a = $null', '[switch]$a = $true', "[version]$a = '1.2'"],
  ...['[pscustomobject]$a = @{ b = 1 }', '[hashtable]$a = [ordered]@{ b = 1 }'],
  ...['$a = 1\nif ($a -eq 2) { $b = 1 } elseif ($a) { [long]$b = 2; $a += 1 } else { $c = 3 }'],
  ...['$a = if ($false) { 1 }; $b = @($a)', 'if ($false) { Write-Host 1 }'],
  ...["[int]$a = 1; data a { '2' }", "data Text { ConvertFrom-StringData 'a = 1' }"],
  ...[`${SUPPRESS}\nparam()\n$a = 1`, `${SUPPRESS}\n$a = 1`, '$a = { Get-Date }'],
  ...["param([int]$Port = '80', $Name = \"p$Port\")\n$Port += '1'", 'PARAM ( $a ) $b = $a'],
  ...['param(\n  # One\n  [int]\n  $a\n  =\n  1\n  ,\n  $b = (1, 2)\n)'],
  ...['param([int]$a, [string]$b, [bool]$c, [switch]$d, [double]$e, [decimal]$f, [byte]$g, $h)'],
  ...['param([datetime]$a, [guid]$b, [char]$c, [bigint]$d, [DayOfWeek]$e, [int[]]$f)'],
  ...['param([pscredential]$a, [securestring]$b, [nullable[int]]$c, [IO.FileInfo]$d)'],
  ...['param([switch]$a = $true, [switch]$b = $null, [int]$c = $null, [string]$d = $null)'],
  ...['param($a = $(if ($false) { 1 })) $b = @($a)', "param([ValidateSet('x')]$a = 'y')"],
  ...["[CmdletBinding()]\nparam([Parameter(Mandatory = $false, HelpMessage = 'a' + 'b')]$a = 1)"],
  ...["param([ValidateRange(-(1), [int]::MaxValue)][Alias(('b', 'c'))][int]$a = 1)"],
  ...['param([string][ValidateScript({ Test-Path $_ })][AllowNull()]$a = 1)'],
  "param([ValidateSet('x')]$a = 'x') [string]$a = 'y'",
];

const FAILING = [
  ...[
    '$Host = 1',
    '$home = 1',
    '$true = 1',
    '$script:PID = 1',
    '$IsLinux = 1',
    '$a = ',
    '$a = 1 2',
  ],
  ...["[int]$a = 'x'", "[int]$a = 1; $a = 'x'", '[datetime]$a = $null', '[void]$a = 1'],
  ...["[bool]$a = 'false'", '[bool]$a = $null', '[bool]$a = @(1)', "[bool]$a = 1; $a = 'x'"],
  ...[
    '[switch]$a = 1',
    '[nullable[bool]]$a = @()',
    '[bool]$a = 2n',
    '[ordered]$a = @{}',
    "[ValidateSet('x')]$a = 'y'",
  ],
  ...["param([ValidateSet('x')]$a = 'x') $a = 'y'", 'param($a, $A)', 'param($a,)', 'param($a $b)'],
  ...['param($a = 1, 2)', 'param($a'],
  ...["param([bool]$a = 'x')", '[CmdletBinding()]param([string]$a = @(1, 2))', 'param($Host = 1)'],
  ...["param([Alias(@('b'))]$a)", 'param([NoSuch()]$a = 1)', '$a = 1\nparam($b)'],
];

const answers = await recorded('variables-reading', [...READ, ...FAILING].map(dotSourcing));

test.each(READ.map((text, index) => [text, answers[index]] as const))(
  '%j sets what it sets in PowerShell',
  (text, answer) => {
    expect(answer.error).toBeUndefined();
    expect(ourVariables(text)).toEqual(answer.value);
  },
);

test.each(FAILING.map((text, index) => [text, answers[READ.length + index]] as const))(
  '%j fails in PowerShell, and is refused',
  (text, answer) => {
    expect([outcome(answer), ourVariables(text)]).toEqual(['refused', 'refused']);
  },
);
