// What a file sets is compared with PowerShell in packages/conformance/test/variables.
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { parse, parseVariables } from '../index.js';

const failure = (fields) => expect.objectContaining({ name: 'PSDataError', ...fields });

test('a name keeps the place and the spelling of its first assignment', () => {
  const map = parseVariables('param($b = 1)\n$2 = 2; $A = 3; $B = 4', { mapAs: 'map' });
  expect([...map]).toEqual([
    ['b', 4],
    ['2', 2],
    ['A', 3],
  ]);
});

test('supplied variables can be used, and are not in the result', () => {
  const bytes = Buffer.from('\ufeff$Log = "$Root/ö"; $Cone += 1', 'utf16le');
  const variables = { Root: '/kiln', Cone: 5, Other: 1 };
  expect(parseVariables(bytes, { variables })).toEqual({ Log: '/kiln/ö', Cone: 6 });
});

test('$__proto__ is a name like any other', () => {
  expect(Object.keys(parseVariables('$__proto__ = @{ a = 1 }'))).toEqual(['__proto__']);
});

describe.each(['Mandatory', 'mandatory = $true', 'Position = 0, Mandatory = 1'])(
  'a parameter with %s',
  (attribute) => {
    const text = `param([Parameter(${attribute})][int]$Cone = 1, $Hold = 2)`;

    test('is left out, with a warning', () => {
      const warnings: unknown[] = [];
      const onWarning = (warning) => warnings.push(warning);
      expect(parseVariables(text, { onWarning })).toEqual({ Hold: 2 });
      expect(warnings).toMatchObject([{ code: 'INPUT_SKIPPED', hints: [{ subject: 'Cone' }] }]);
    });

    test('takes a supplied value, which an optional one does not', () => {
      const variables = { cone: '6', Hold: 9 };
      expect(parseVariables(text, { variables })).toEqual({ Cone: 6, Hold: 2 });
    });
  },
);

// § marks where the error must point.
test.each([
  ['$a = 1\n§Write-Host $a', 'COMMAND_NOT_RUN'],
  ['$a = 1\n§. ./more.ps1', 'COMMAND_NOT_RUN'],
  ['§Port = 80', 'COMMAND_NOT_RUN'],
  ['$a = (§Get-Date)', 'COMMAND_NOT_RUN'],
  ['param($a = 1)\n§function f { }', 'NOT_DATA'],
  ['$a = 1\n§$a', 'NOT_DATA'],
  ['§data { 1 }', 'NOT_DATA'],
  ['$a = @{}\n§$a.b = 1', 'NOT_DATA'],
  ["$a = @{}\n§$a['b'] += 1", 'NOT_DATA'],
  ['$a = @{ b = §$c = 1 }', 'NOT_DATA'],
  ['if (§$a = 1) { }', 'NOT_DATA'],
  ['param($a = (§$b = 1))', 'NOT_DATA'],
  ["$a = '1'; §[int]$a += 1", 'NOT_DATA'],
  ['§$function:a = { 1 }', 'NOT_DATA'],
  ['§${C:\\a.txt} = 1', 'NOT_DATA'],
  ["§$OFS = ','", 'NOT_DATA'],
  ['§$PSScriptRoot = 1', 'NOT_DATA'],
  ['$a = 1; §$global:A = 2', 'NOT_DATA'],
  ["[ValidateSet('x')]$a = §'x'", 'NOT_DATA'],
  ['$a = 1; $b = §$global:a', 'UNKNOWN_VARIABLE'],
  ['§$a += 1', 'UNKNOWN_VARIABLE'],
  ['param([Parameter(Mandatory)]$a) $b = §$a', 'UNKNOWN_VARIABLE'],
  ["[int]$a = 1\n$a = §'x'", 'INVALID_CAST'],
  ['[int]§[string]$a = 1', 'INVALID_TYPE'],
  ['param($a, §$A)', 'DUPLICATE_KEY'],
  ['param(\n$a\n§$b)', 'UNEXPECTED_TOKEN'],
  ["$a = 1\n$b = §'x", 'UNCLOSED'],
])('%j is refused with %s', (marked, code) => {
  const offset = marked.indexOf('§');
  expect(() => parseVariables(marked.replace('§', ''))).toThrow(failure({ code, offset }));
});

test('a password that does not fit its type is not shown', () => {
  const read = () => parseVariables("[int]$Password = 'hunter2'");
  const hidden = expect.not.stringContaining('hunter2');
  expect(read).toThrow(failure({ code: 'INVALID_CAST', message: hidden, frame: hidden }));
});

test('the limits and the language mode apply', () => {
  expect(parseVariables('$a = @(1)', { maxDepth: 2 })).toEqual({ a: [1] });
  for (const [text, options, code] of [
    ['$a = @(1)', { maxDepth: 1 }, 'MAX_DEPTH'],
    ['$a = '.repeat(10_000) + '1', {}, 'MAX_DEPTH'],
    ['if (1) {'.repeat(10_000), {}, 'MAX_DEPTH'],
    ["$a = 'x'" + '; $a += $a'.repeat(40), { maxSize: 1000 }, 'MAX_SIZE'],
    ['[datetimeoffset]$a = 1', { languageMode: 'constrained' }, 'LANGUAGE_MODE'],
    ['$a = 1', { languageMode: 'restricted' }, 'LANGUAGE_MODE'],
  ] as const)
    expect(() => parseVariables(text, options)).toThrow(failure({ code }));
});

describe("with unresolved: 'keep'", () => {
  const keep = (text: string) => parseVariables(text, { unresolved: 'keep' });

  test('what cannot be evaluated is text, and so is all that depends on it', () => {
    expect(keep('$a = @{ b = $x; c = 1 }; $d = $a.c; [int]$e = $x; $f = 1; $f += $e')).toEqual({
      a: { b: '$x', c: 1 },
      d: '$a.c',
      e: '$x',
      f: '$f += $e',
    });
  });

  test('so is each variable that a branch may set', () => {
    const branch = 'if ($x) { $a = $b = 2 } else { if (1) { $c = 3 } }';
    expect(keep(`$a = 1; $d = 4; ${branch}`)).toEqual({ a: branch, b: branch, c: branch, d: 4 });
  });

  test('a command that may set any variable is still refused', () => {
    const text = '$a = 1; if (Test-Path local.ps1) { . ./local.ps1 }';
    expect(() => keep(text)).toThrow(failure({ code: 'COMMAND_NOT_RUN', column: 36 }));
  });
});

test("a schema's issue points to the assignment that gave the value", () => {
  const schema = z.object({ Port: z.number() });
  expect(parseVariables('$Port = 80; $Other = 1', { schema })).toEqual({ Port: 80 });
  expect(() => parseVariables("$Port = 80\n$Port = 'x'", { schema })).toThrow(
    failure({ issues: [expect.objectContaining({ path: 'Port', line: 2, column: 9 })] }),
  );
});

test.each([
  [parse, '$a = 1\n$b = 2', 'variables'],
  [parse, '$a = 1\n[int]$b = 2', 'variables'],
  [parse, '$a = 1\n$a += 2', 'variables'],
  [parse, '[CmdletBinding()]\nparam($a = 1)', 'variables'],
  [parse, '[SuppressMessage()]\n[int]$a = 1', 'variables'],
  [parseVariables, '@{ a = 1 }', 'psd1'],
])('the wrong reader (%#) points to the right one', (read, text, subject) => {
  const hints = [expect.objectContaining({ kind: 'name-format', subject })];
  expect(() => read(text)).toThrow(failure({ hints }));
});
