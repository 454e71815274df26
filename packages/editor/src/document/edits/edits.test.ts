import { cast, toNode } from '@psdata/model';
import { describe, expect, test } from 'vitest';
import { parseDocument } from '../document.js';

/** An edit reads the text again, so each case also shows that it holds the intended value. */
function edited(text, method, path, value?) {
  const document = parseDocument(text);
  document[method](path, value);
  return document.toString();
}

/** A case is written as the value of the key `a`, or as the whole file if it starts a table. */
const file = (text) => (text.startsWith('=') ? `@{\n  a ${text}\n}` : text);

function cases(method, rows) {
  test.each(rows)(`%j: ${method} %j`, (before, path, ...rest) => {
    const [value, after] = method === 'delete' ? [undefined, rest[0]] : rest;
    for (const newline of [before, after, value].some((text) => /@['"]|\\n/.test(text))
      ? ['\n']
      : ['\n', '\r\n', '\r']) {
      const spell = (text) => file(text).replaceAll('\n', newline);
      const isOneLine = !file(before).includes('\n');
      expect(edited(spell(before), method, path, value)).toBe(isOneLine ? after : spell(after));
    }
  });
}

describe('set replaces', () => {
  cases('set', [
    ["= 'x' # why", 'A', "O'Neil", "= 'O''Neil' # why"],
    ['= "x"', 'a', '$5 "net"', '= "`$5 `"net`""'],
    ['= "$env:HOME/x"', 'a', 'y', '= "y"'],
    ['= 0x10', 'a', 16, '= 0x10'],
    ['= 1', 'a', '1', "= '1'"],
    ['= if ($x) { 1 } else { 2 }', 'a', null, '= $null'],
    ["= @'\nold\n'@", 'a', 'one\n  two', "= @'\none\n  two\n'@"],
    ['= @"\nold\n"@', 'a', '$x', '= @"\n`$x\n"@'],
    ["= @'\nold\n'@", 'a', "x\n'@", '= "x`n\'@"'],
    ['= 1', 'a', { b: [1, 2] }, '= @{\n    b = @(\n      1,\n      2\n    )\n  }'],
    ['@{ a = 1; b = 2 }', 'a', { c: [1, 2] }, '@{ a = @{ c = @(1, 2) }; b = 2 }'],
    ["= 'x', 'y'", 'a', ['p', 'q'], "= 'p', 'q'"],
    ["= 'x', 'y'", 'a', ['p'], "= @('p')"],
    ["= @('x')", 'a', ['p', 'q'], "= @('p', 'q')"],
    ['= @(1)', 'a[0]', [2], '= @(,@(2))'],
    ['= @(,@(1))', 'a[0]', 2, '= @(2)'],
    ['= ,@(1)', 'a[0]', 2, '= ,2'],
    ['= @(1, 2)', 'a[0]', [3], '= @(@(3), 2)'],
    ['= @(@(1, 2); 3)', 'a[1]', 4, '= @(@(1, 4); 3)'],
    ["= [version]'1.0'", 'a', '2.0', "= [version]'2.0'"],
    ["= [version]'1.0'", 'a', 'next', "= 'next'"],
    ["= [version]'1.0'", 'a', toNode('2.0'), "= '2.0'"],
    ['= [int]1', 'a', 1.5, '= 1.5'],
    ['= [ordered]@{ b = 1 }', 'a', { c: 2 }, '= [ordered]@{ c = 2 }'],
    ['= 1', 'a', cast('version', '1.2'), "= [version]'1.2'"],
    ["= [version[]]('1.0', '2.0')", 'a[1]', '3.0', "= [version[]]('1.0', '3.0')"],
    [
      '= ([pscustomobject][ordered]@{ b = $x; c = 1 })',
      'a.c',
      2,
      '= ([pscustomobject][ordered]@{ b = $x; c = 2 })',
    ],
    [
      "= [pscustomobject]@{ PSTypeName = 'T'; c = 1 }",
      'a.c',
      2,
      "= [pscustomobject]@{ PSTypeName = 'T'; c = 2 }",
    ],
    ['$x = @{ a = 1 } # c', 'a', 2, '$x = @{ a = 2 } # c'],
    ['$x = @{ a = 1 }; $x', 'a', 2, '$x = @{ a = 2 }; $x'],
    ['$v = 1; @{ a = 1; b = $v }', 'a', 2, '$v = 1; @{ a = 2; b = $v }'],
    ['data x { @{ a = 1 } }', 'a', 2, 'data x { @{ a = 2 } }'],
    ["Write-Host 'hi'; @{ a = 1 }", 'a', 2, "Write-Host 'hi'; @{ a = 2 }"],
    ['= @{ n = 1 }, @{ n = 2 }, @{}', 'a.n', 0, '= @{ n = 0 }, @{ n = 0 }, @{}'],
    ['= @{ a = @{ a = 1 } }', '~a', 0, '= 0'],
  ]);
});

describe('set adds', () => {
  cases('set', [
    ['= 1 # one', 'b', 2, '= 1 # one\n  b = 2'],
    ['= 1;', 'b-c', 2, "= 1;\n  'b-c' = 2;"],
    ['= "x"', 'b', 'y', '= "x"\n  b = "y"'],
    ['= 1\n\n  b = 2', 'c', 3, '= 1\n\n  b = 2\n\n  c = 3'],
    ['= 1', 'b.c.d', 2, '= 1\n  b = @{\n    c = @{ d = 2 }\n  }'],
    ['= $null', 'a.b', 2, '= @{ b = 2 }'],
    ['= @{}', 'a.b', 2, '= @{\n    b = 2\n  }'],
    ['@{\n\tab   = 1\n\tlong = 2\n}', 'c', 3, '@{\n\tab   = 1\n\tlong = 2\n\tc    = 3\n}'],
    ['@{\n\ta  = 1\n}', 'long', 3, '@{\n\ta  = 1\n\tlong = 3\n}'],
    ['@{ "a" = 1 }', 'b', 2, '@{ "a" = 1; "b" = 2 }'],
    ['@{ 404 = 1 }', [500], 2, '@{ 404 = 1; 500 = 2 }'],
    ['@{ 404 = 1 }', '500', 2, "@{ 404 = 1; '500' = 2 }"],
    ['@{a=1;b=2}', 'c', 3, '@{a=1;b=2;c=3}'],
    ['@{ a = 1; }', 'b', 2, '@{ a = 1; b = 2; }'],
    ['@{ a = @{} }', 'a.b', 2, '@{ a = @{ b = 2 } }'],
    ['@{ a = 1\n   b = 2 }', 'c', 3, '@{ a = 1\n   b = 2\n   c = 3 }'],
    ['= @{ n = 1 }, @{ n = 2 }', 'a.n=2..m', 0, '= @{ n = 1 }, @{ n = 2; m = 0 }'],
    ['# nothing yet', 'a', 1, '# nothing yet\n@{ a = 1 }\n'],
  ]);
});

describe('set takes the line of a key that is commented out', () => {
  cases('set', [
    [
      "= 1\n  # About b\n  # B  = '' # soon\n  c = 3",
      'b',
      'x',
      "= 1\n  # About b\n  B  = 'x' # soon\n  c = 3",
    ],
    ["= @{\n    # b = ''\n  }", 'a.b', 'x', "= @{\n    b = 'x'\n  }"],
    ["= 1\n#  'b' = 0", 'b', 2, "= 1\n  'b' = 2"],
    ["= @{\n    # b = ''\n  }", 'b', 2, "= @{\n    # b = ''\n  }\n  b = 2"],
    ['= 1\n  # c = @{\n  #   b = 0\n  # }', 'b', 2, '= 1\n  b = 2\n  # c = @{\n  #   b = 0\n  # }'],
    ['= 1\n  # b = the second', 'b', 2, '= 1\n  b = 2\n  # b = the second'],
    ['= 1 # b = 0', 'b', 2, '= 1 # b = 0\n  b = 2'],
    ['= 1\n  <#\n  # b = 0\n  #>', 'b', 2, '= 1\n  b = 2\n  <#\n  # b = 0\n  #>'],
  ]);
});

describe('append', () => {
  cases('append', [
    ["= 'a', 'b' # both", 'a', 'c', "= 'a', 'b', 'c' # both"],
    ["= 'a', # A\n    'b' # B", 'a', 'c', "= 'a', # A\n    'b', # B\n    'c'"],
    ['= "a"', 'a', 'c', '= "a", "c"'],
    ['= "$x/a"', 'a', 'c', '= "$x/a", "c"'],
    ['= @()', 'a', 'c', "= @('c')"],
    ['= $null', 'a', 'c', "= @('c')"],
    ['= @(\n    # none\n  )', 'a', 1, '= @(\n    # none\n    1\n  )'],
    ['= @(\n    1, # A\n    2 # B\n  )', 'a', 3, '= @(\n    1, # A\n    2, # B\n    3\n  )'],
    ['= @(\n    1\n    2\n  )', 'a', 3, '= @(\n    1\n    2\n    3\n  )'],
    ['= @(\n    1\n    ,2\n  )', 'a', 3, '= @(\n    1\n    ,2\n    ,3\n  )'],
    ['= @(\n    1\n    2\n  )', 'a', [3], '= @(\n    1\n    2\n    ,@(3)\n  )'],
    ['= @(1,2)', 'a', 3, '= @(1,2,3)'],
    ['= @(1; 2)', 'a', 3, '= @(1; 2; 3)'],
    ['= @()', 'a', [], '= @(,@())'],
    ['= @(,@(1))', 'a', 2, '= @(@(1), 2)'],
    ['= @(@(1, 2))', 'a', 3, '= @(@(1, 2); 3)'],
    ['= @($x)', 'a', 3, '= @($x; 3)'],
    ['= @(1 + 1)', 'a', 3, '= @(1 + 1; 3)'],
    ['= ,1', 'a', 2, '= 1, 2'],
    ['= ,1,2', 'a[0]', 3, '= @(1, 3),2'],
    ['= @(1; 2)', 'a[0]', 3, '= @(,@(1, 3); 2)'],
    ['= [int[]](1, 2)', 'a', 3, '= [int[]](1, 2, 3)'],
    ['= [int[]]1', 'a', 2, '= [int[]]@(1, 2)'],
    ['= (1)', 'a', 2, '= (1), 2'],
    [
      '= @(\n    @{ n = 1; m = 2 }\n  )',
      'a',
      { n: 3, m: 4 },
      '= @(\n    @{ n = 1; m = 2 },\n    @{ n = 3; m = 4 }\n  )',
    ],
  ]);
});

describe('delete', () => {
  cases('delete', [
    ['= 1 # A\n  # About b\n  b = 2', 'a', '@{\n  # About b\n  b = 2\n}'],
    ['= 1 # A\n  b = 2 # B', 'b', '= 1 # A'],
    ['= 1', 'a', '@{\n}'],
    ['= 1;\n  b = 2', 'b', '= 1'],
    ['= 1\n\n  b = 2\n\n  c = 3', 'b', '= 1\n\n  c = 3'],
    ['= 1\n\n  b = 2', 'b', '= 1'],
    ['= 1\n\n  b = 2', 'a', '@{\n  b = 2\n}'],
    ['@{ a = 1; b = 2; c = 3 }', 'a', '@{ b = 2; c = 3 }'],
    ['@{ a = 1; b = 2; c = 3 }', 'b', '@{ a = 1; c = 3 }'],
    ['@{ a = 1; b = 2; c = 3 }', 'c', '@{ a = 1; b = 2 }'],
    ['@{ a = 1; b = 2; c = 3 }', '*', '@{}'],
    ['@{ a = 1\n   b = 2 }', 'a', '@{ b = 2 }'],
    ['@{ a = 1\n   b = 2 }', 'b', '@{ a = 1 }'],
    ['= 1, 2, 3', 'a[0]', '= 2, 3'],
    ['= 1, 2, 3', 'a[1]', '= 1, 3'],
    ['= 1, 2 # both', 'a[-1]', '= @(1) # both'],
    ['= 1, # A\n    2 # B', 'a[1]', '= @(1) # A'],
    ['= 1, # A\n    2 # B', 'a[0]', '= @(2) # B'],
    ['= 1, `\n    2', 'a[1]', '= @(1)'],
    ['= 1, 2, 1', 'a=1', '= @(2)'],
    ['= 1, 2', 'a[*]', '= @()'],
    ['= ,1', 'a[0]', '= @()'],
    ['= [int[]](1, 2)', 'a[0]', '= [int[]]@(2)'],
    ['= $(1, 2)', 'a[0]', '= @(2)'],
    ['= @(\n    1, # A, a\n    2 # B\n  )', 'a[1]', '= @(\n    1 # A, a\n  )'],
    ['= @(\n    1, # A\n    2 # B\n  )', 'a[0]', '= @(\n    2 # B\n  )'],
    ['= @(\n    1\n    ,2\n  )', 'a[0]', '= @(\n    2\n  )'],
    ['= @(@(1, 2), 3)', 'a[1]', '= @(,@(1, 2))'],
    ['= @($x, 3)', 'a[1]', '= @(,$x)'],
    ['= @(@(1, 2); 3)', 'a[0]', '= @(@(2); 3)'],
  ]);
});

describe('ConvertFrom-StringData', () => {
  const block = (lines, quote = "'") => `ConvertFrom-StringData @${quote}\n${lines}${quote}@\n`;
  cases('set', [
    [block('# c\n a = 1\n'), 'a', ' C:\\x\n', block('# c\n a = \\u0020C:\\\\x\\n\n')],
    [block('a = `$1\nb = 2\n', '"'), 'b', '$"`', block('a = `$1\nb = `$"``\n', '"')],
    [block('a =\n'), 'a', 'x', block('a = x\n')],
    [block('  a   = 1\n# end\n'), 'b', 'x', block('  a   = 1\n  b   = x\n# end\n')],
    [block(''), 'b', 'x', block('b = x\n')],
    [
      "'a = it''s' | ConvertFrom-StringData",
      'b',
      "'",
      "'a = it''s\nb = ''' | ConvertFrom-StringData",
    ],
    [
      'ConvertFrom-StringData "a:1`nb:2" -Delimiter :',
      'c',
      '=',
      'ConvertFrom-StringData "a:1`nb:2`nc:=" -Delimiter :',
    ],
    [`data { ${block('a = 1\n')}}`, 'a', '2', `data { ${block('a = 2\n')}}`],
  ]);
  cases('delete', [
    [block('a = 1\n# c\nb = 2\n'), 'a', block('# c\nb = 2\n')],
    [block('a = 1\n\nb = 2\n'), 'b', block('a = 1\n')],
    [block('a = 1\n'), 'a', block('')],
    ['ConvertFrom-StringData "a=1 `n b=2 "', 'b', 'ConvertFrom-StringData "a=1 "'],
    ['ConvertFrom-StringData "a=1`nb=2"', 'b', 'ConvertFrom-StringData "a=1"'],
  ]);
});

test.each([
  ['= if ($true) { @{ b = 1 } }', 'set', 'a.b', 2, /is computed.*at a\.b/],
  ['= @(1) + @(2)', 'append', 'a', 3, /is computed/],
  ['= 1..3', 'delete', 'a[0]', 0, /is computed/],
  ['= $x', 'set', 'a.b', 2, /\$x cannot be evaluated/],
  ['= $x', 'append', 'a', 2, /may be a list or not/],
  ['= @{}', 'append', 'a', 2, /a table, not a list/],
  ['= 1', 'set', 'a.b', 2, /a single value, not a table/],
  ['= [int[]](1, 2)', 'append', 'a', '3', /would change this value/],
  ['= [int[]](1, 2)', 'set', 'a[0]', 'x', /at a\[0\]/],
  ['= [pscustomobject]@{}', 'set', 'a.PSTypeName', 'T', /would change this value/],
  ['= ($x = 1); b = $x', 'delete', 'a', 0, /sets a variable/],
  ['= @{ n = 1 }, $(@{ n = 2 })', 'set', 'a.n', 0, /at a\[1\]\.n/],
  ['= 1', 'delete', '', 0, /root cannot be deleted/],
  ['@{}; @{}', 'delete', '[0]', 0, /several statements/],
  ['data { @{ a = 1 } }', 'set', 'a', cast('version', '1.2'), /cannot be written exactly/],
  ['@{\n# SIG # Begin signature block\na = 1\n}', 'set', 'a', [1, 2], /would damage/],
  ["ConvertFrom-StringData 'a = 1'", 'set', 'a', 2, /only strings/],
  ["ConvertFrom-StringData 'a = 1'", 'append', 'a', '2', /only strings/],
  ...['', ' b', '#b', 'b=c', 'b\nc', "'@"].map((key) => [
    "ConvertFrom-StringData @'\na = 1\n'@",
    'set',
    [key],
    '2',
    /no escapes for keys/,
  ]),
])('%j: %s %j is refused, and nothing changes', (text, method, path, value, message) => {
  const document = parseDocument(file(text));
  const edit = () => document[method as string](path, value);
  expect(edit).toThrow(message);
  expect(edit).toThrow(expect.objectContaining({ code: 'INVALID_EDIT' }));
  expect(new TextDecoder().decode(document.toBytes())).toBe(file(text));
});
