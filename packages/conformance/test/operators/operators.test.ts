import { expect, it } from 'vitest';
import { recorded } from '../../src/recordings.js';
import { disagreements, questionsFor, refusedValues } from '../casts/agreement.js';
import { texts } from '../casts/samples.js';

const OPERATIONS = texts(`
  1 + '2' ¦ '1' + 2 ¦ 1 + 'a' ¦ 1 + '1.5' ¦ $null + 'a' ¦ 1 + $null ¦ $true + $true ¦ [char]'a' + 1 ¦ 1 + [char]'a' ¦ 'a' + (1,2) ¦ '5' - '3'
  2147483647 + 1 ¦ 9223372036854775807 * 3 ¦ 1u - 2u ¦ 1u + -2 ¦ 1ul + -2 ¦ [byte]1 + [byte]1 ¦ [single]1.5 + 1 ¦ 1kb * 1.5 ¦ 2.5 + 1n ¦ 7n / 2
  6 / 3 ¦ 7 / 2 ¦ 1 / 0 ¦ 1.0 / 0 ¦ -7 % 3 ¦ 7.5 % 2 ¦ 1 % 0 ¦ -2147483648 / -1
  1.10d + 1.205d ¦ 1.50d * 2.0d ¦ 1d / 3 ¦ 1.00d / 4 ¦ 10d / 0.5d ¦ 5.50d % 2 ¦ 0.1d + 0.2 ¦ 79228162514264337593543950335d + 1 ¦ 0.0d * 5000000000.5d
  'ab' * 3 ¦ 'ab' * 0 ¦ 'ab' * -1 ¦ 3 * '2' ¦ (1,2) * 2 ¦ [int[]](1,2) * 2 ¦ $null * 2 ¦ (1,2) + 3 ¦ [int[]](1,2) + (3,(4,5)) ¦ @() + $null
  @{a=1} + @{b=2} ¦ @{a=1} + @{A=2} ¦ [ordered]@{b=1} + @{a=2} ¦ @{1=1} + @{'1'=2} ¦ @{} + 1
  [datetime]'2030-01-31' + [timespan]'1.12:00' ¦ [datetime]'2030-01-31' - [datetime]'2029-01-31' ¦ [timespan]'1:00' + '0:30' ¦ -[timespan]'1:00' ¦ [datetime]0 - [timespan]1
  -'5' ¦ +'0x10' ¦ -$true ¦ - 2147483648 ¦ !'' ¦ -not @(0) ¦ -bnot 5 ¦ -bnot 5u ¦ -bnot 1.5 ¦ 1 -xor 'a'
  6 -band 3 ¦ 6 -bor '9' ¦ -1 -bxor 1u ¦ 6.5 -bor 1 ¦ 1 -shl 33 ¦ 1l -shl 33 ¦ [byte]1 -shl 8 ¦ -8 -shr 1 ¦ 1n -shl 70
  'a' -eq 'A' ¦ 'a' -ceq 'A' ¦ 'a' -ine 'A' ¦ 'a' -lt 'B' ¦ 'a' -clt 'A' ¦ 'ä' -lt 'b' ¦ 'ß' -eq 'ss' ¦ "a\`0" -eq 'a' ¦ "e\`u{301}" -ceq 'é' ¦ 'あ' -eq 'ア' ¦ 'ａ' -eq 'Ａ'
  '10' -lt 9 ¦ 10 -lt '9' ¦ 1 -eq '1.0' ¦ '1.0' -eq 1 ¦ 1 -eq 'a' ¦ 1 -lt 'a' ¦ 2 -eq 2.4 ¦ $true -eq 'false' ¦ 'false' -eq $false ¦ [char]'a' -eq 'A' ¦ [char]'a' -lt 'B'
  $null -eq '' ¦ 0 -eq $null ¦ $null -lt 0 ¦ $null -lt -1 ¦ [double]'NaN' -ge 0 ¦ [double]'NaN' -ne [double]'NaN' ¦ 1.10d -eq 1.1 ¦ @{} -eq 1 ¦ @{} -lt 1
  [version]'1.10' -gt '1.9' ¦ [version]'1.0' -lt '1.0.0' ¦ [version]'1.0' -eq 'x' ¦ [semver]'1.0.0-rc.10' -gt '1.0.0-rc.9' ¦ [semver]'1.0.0-rc' -lt '1.0.0'
  [datetime]'2030-01-02' -gt '1/1/2030' ¦ [DayOfWeek]'Monday' -eq 'monday' ¦ [DayOfWeek]'Monday' -lt 2
  [guid]'0123456a-89ab-cdef-0123-456789abcdef' -eq '0123456A89ABCDEF0123456789ABCDEF' ¦ [guid]'0123456a-89ab-cdef-0123-456789abcdef' -eq [guid]'f123456a-89ab-cdef-0123-456789abcdef'
  [guid]'0123456a-89ab-cdef-0123-456789abcdef' -lt [guid]'f123456a-89ab-cdef-0123-456789abcdef' ¦ [guid]'0123456a-89ab-cdef-0123-456789abcdef' -gt '0123456a-09ab-cdef-0123-456789abcdef'
  [ipaddress]'192.0.2.1' -eq '192.0.2.01' ¦ [ipaddress]'192.0.2.1' -eq '192.0.2.2' ¦ [ipaddress]'2001:db8::1' -ne '2001:DB8:0:0:0:0:0:1' ¦ [ipaddress]'192.0.2.1' -lt '192.0.2.2'
  [cultureinfo]'en-US' -eq 'EN-us' ¦ [cultureinfo]'en-US' -eq [cultureinfo]'en-GB' ¦ 'de-DE' -in [cultureinfo]'en',[cultureinfo]'de-de' ¦ [cultureinfo]'de' -lt 'en'
  1,2,3,2 -eq 2 ¦ 1,'b',$null -ne $null ¦ 1,2,3 -ge '2' ¦ @() -eq 1 ¦ 1,12,2 -like '1*' ¦ 'a','b' -notlike 'A'
  'Core' -like 'c*' ¦ 'Core' -clike 'c*' ¦ 'b' -like '[a-c]' ¦ '*' -like '\`*' ¦ 'a' -like '[' ¦ 'ab' -like '?' ¦ $null -like '' ¦ "e\`u{301}" -like 'e*'
  'a','b' -contains 'B' ¦ 'a','b' -ccontains 'B' ¦ 1,2 -notcontains '2' ¦ '01' -in 1,2 ¦ 1 -in '01','2' ¦ 1 -notin 1 ¦ $null -in @($null)
  1 -is [int] ¦ 1 -is [long] ¦ $null -is [object] ¦ @() -is [array] ¦ @{} -is [psobject] ¦ [pscustomobject]@{} -is [pscustomobject] ¦ [ordered]@{} -isnot [hashtable]
  1..3 ¦ 1..-1 ¦ 'a'..'c' ¦ '1'..2.5 ¦ 'a'..3 ¦ 1,$null,(2,3) -join '-' ¦ -join ('a',1) ¦ 'a' -join '-'
  (1,2,3)[-1] ¦ (1,2,3)[3] ¦ (1,2,3)[0,2,9] ¦ 'abc'[1] ¦ 'abc'[0,9] ¦ @{a=1}['A'] ¦ @{1=1}['1'] ¦ ([ordered]@{a=1;b=2})[1] ¦ (5)[0] ¦ $null[0] ¦ (1,2)[$null]
`);

const REFUSED = texts(`
  [DayOfWeek]'Monday' + 1 ¦ [timespan]'1:00' * 2 ¦ [datetimeoffset]'2030-01-02' - 1 ¦ [datetime]'2030-01-02' -eq 'x' ¦ [uri]'a' -eq 'a' ¦ @{} -eq @{}
  'あ' -lt 'ア' ¦ (1,2)['a'] ¦ 1 -is [ValueType] ¦ 0.5 -bor 9007199254740993
`);

it('computes what PowerShell computes', async () => {
  expect(disagreements(OPERATIONS, await recorded('operators', questionsFor(OPERATIONS)))).toEqual(
    [],
  );
});

it('refuses the operations that only .NET can do', async () => {
  expect(
    refusedValues(REFUSED, await recorded('operators-refused', questionsFor(REFUSED))),
  ).toEqual(REFUSED);
});
