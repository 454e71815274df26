import { describe, expect, test } from 'vitest';
import { scanBlock } from './scanner.js';

describe('a block ends at its own brace', () => {
  test.each([
    '',
    ' if ($a) { @{ b = { 1 } } } ',
    ` '}' + "}" + ‘}’ + „}” + 'it''s }' `,
    ' "`"}" ',
    ' "$(1 + "}")" ',
    ' "${a"}" ',
    ' "$$(" ',
    ' ${a`}} ',
    ' a `} ',
    " $a=@'\nit's }\n '@\n'@\n",
    ' $a = @"\r\n$(\r\n"@\r\n)}\r\n"@ ',
    " Set-Thing -Body:@'\n'}\n'@ ",
    " # it's }\n",
    ' # }\r',
    ' <# } #> ',
    ' <#> } #> ',
    " $a=1#it's }\n",
    ' Write-Host C# ',
    ' curl https://example.com/a#b ',
    ' ./a.ps1 C# ',
    ' & $a b#c ',
    ' if (1) {} a#b\n',
    ' $a=$(")") ',
    " @{a=$(\")\");data=@'\n'\n'@} ",
    " cmd /c --% echo it's }\n",
    ' cmd --% "|}" | a ',
    " $a = '--%' -eq $b ",
    ' $a--%2 ',
    ' param([Parameter(Mandatory)][Dictionary[string,int]]$a) ',
    ' [Collections.Generic.List`1[int]]::new() ',
    ' Get-Item [a-z]* -Force`\n -Name a ',
    " switch ($a) { 1 { $b=@'\n'\n'@ } }\n$c=1#'\n",
  ])('%j', (code) => {
    expect(scanBlock(`x = {${code}} }`, 4)).toEqual({ end: code.length + 6 });
  });
});

test('a backtick in the name of a parameter is never taken for an escape', () => {
  expect(scanBlock('{ a -b`} }', 0)).toMatchObject({ at: 6 });
});

describe('code whose end depends on the parser is a fault', () => {
  test.each([
    ['{ a $b#}\n}', '#'],
    ['{ switch (1) { $a#{\n} }', '#'],
    ["{ a $b@'\n'}'\n'@ }", '@'],
    ["{ a b$('(') }", '$'],
    ["{ a '--%' -b }\n}", "'"],
    ["{ a -'-%' }\n}", "'"],
    ['{ a "`u{2d}-%" -b }\n}', '"'],
    ['{ [int,a{] }; b; { [int,a}] }', '{]'],
    ['{ (return $b#{\n}) }', '#'],
    ['{ a | return $b#{\n} }', '#'],
    ['{ return return $b#{\n} }', '#'],
    ['{ in $b#{\n} }', '#'],
    ['{ a && & $b#{\n} }', '#'],
    ['{ a $b[\n1] $c#{\n} }', '#'],
  ])('%j', (text, culprit) => {
    expect(scanBlock(text, 0)).toEqual({
      fault: expect.stringContaining('reads differently'),
      at: text.indexOf(culprit),
    });
  });
});

test.each([
  ['{ a', 0],
  ['{ (', 2],
  ['{ # }', 0],
  ["{ 'a }", 2],
  ['{ "$(" }', 2],
  ["{ @'\n '@ }", 2],
  ['{ <# }', 2],
  ['{ ${a', 2],
])('%j names what is not closed', (text, at) => {
  expect(scanBlock(text, 0)).toEqual({ fault: expect.stringContaining('never closed'), at });
});

test('brackets must match', () => {
  expect(scanBlock('{ ( } )', 0)).toMatchObject({ at: 4 });
});

test('depth needs no stack, and ambiguities cannot pile up', () => {
  const depth = 100_000;
  expect(scanBlock('{('.repeat(depth) + ')}'.repeat(depth), 0)).toEqual({ end: depth * 4 });
  const nested = `{ a ${'b$(a '.repeat(depth)}${')'.repeat(depth)} }`;
  expect(scanBlock(nested, 0)).toHaveProperty('fault');
});

test('nesting without end is a fault before it fills the memory', () => {
  expect(scanBlock('{'.repeat(300_000), 0)).toMatchObject({
    fault: expect.stringContaining('too deeply'),
  });
});
