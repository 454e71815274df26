import { parse } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { format, formatEdits } from './format.js';

const lines = (...texts) => texts.join('\n');

function expectFormat(text, expected, options = {}) {
  expect(format(text, options)).toBe(expected);
  expect(format(expected, options)).toBe(expected);
}

describe('on one line', () => {
  test.each([
    ['@{a=1;b=@( 1 ,2 );;}', '@{ a = 1; b = @(1, 2) }'],
    ['@{ a = @{  }; b = @(\n\n) }', '@{ a = @{}; b = @() }'],
    ["@{a=[int]  '1';b= , 1;c=-not(1)}", "@{ a = [int]'1'; b = ,1; c = -not (1) }"],
    [
      "@{a=if($x-eq'a'){1}ELSEIF(2){}else{3;4}}",
      "@{ a = if ($x -eq 'a') { 1 } ELSEIF (2) {} else { 3; 4 } }",
    ],
    ["$x=Join-Path   $a  -Child:'b'|Out-Host", "$x = Join-Path $a -Child:'b' | Out-Host"],
    ["[version]::new( 1,2 ).'Major'[ 0 ]", "[version]::new(1, 2).'Major'[0]"],
    ['data  Name  -SupportedCommand  a,  b{1}', 'data Name -SupportedCommand a, b { 1 }'],
    ['@(1..2; - 2147483648; - -1; [int] .5)', '@(1..2; - 2147483648; - -1; [int] .5)'],
    ["Write-Host  'a'<# #>[0]", "Write-Host 'a'<# #>[0]"],
    ['@{0x10=1.50d;007=$TRUE}', '@{ 0x10 = 1.50d; 007 = $TRUE }'],
    ['@{a<#1#>=<#2#>1<#3#>;b=2}', '@{ a <#1#> = <#2#> 1; <#3#> b = 2 }'],
  ])('%s', (text, expected) => expectFormat(text, expected));
});

describe('over lines', () => {
  test('brackets with a line break in them get a line for each member', () => {
    expectFormat(
      lines("@{a=1; b=@('x',", "'y');", 'c=', '  @{d=1}}'),
      lines(
        '@{',
        '    a = 1',
        '    b = @(',
        "        'x',",
        "        'y'",
        '    )',
        '    c = @{ d = 1 }',
        '}',
      ),
    );
  });

  test('brackets that open together are indented once', () => {
    expectFormat(
      lines('@(@{', 'a=1', '},@{', 'a=2', '})'),
      lines('@(@{', '    a = 1', '}, @{', '    a = 2', '})'),
    );
  });

  test('a statement that goes on is indented', () => {
    expectFormat(
      lines('@{', "a='x', ", "               'y'", 'b=', "'x',", "'y'", 'c=1+', '2   `', '+3', '}'),
      lines(
        '@{',
        "    a = 'x',",
        "        'y'",
        '    b =',
        "        'x',",
        "        'y'",
        '    c = 1 +',
        '        2 `',
        '        + 3',
        '}',
      ),
    );
  });

  test('else stays on its line, and a brace moves up', () => {
    expectFormat(
      lines('if (1)', '{', '2', '}', '  else', '{3}'),
      lines('if (1) {', '    2', '}', 'else { 3 }'),
    );
  });

  test('a key named else does not join the if before it', () => {
    expectFormat(
      '@{\na=if(1){2};else=3}',
      lines('@{', '    a = if (1) { 2 };', '    else = 3', '}'),
    );
  });

  test('comments follow the indentation and lose trailing spaces', () => {
    expectFormat(
      lines(
        '',
        '  # head  ',
        '@{# open',
        '',
        '',
        '# above',
        'a=1   # beside',
        '<# block ',
        '  inner #>',
        '} # end',
        '',
        '',
      ),
      lines(
        '# head',
        '@{ # open',
        '',
        '    # above',
        '    a = 1 # beside',
        '    <# block',
        '      inner #>',
        '} # end',
        '',
      ),
    );
  });

  test('strings and script blocks keep every byte', () => {
    const values = ["@'  \r\n  a  \n\n\n'@", "'a  \n  b'", '"$( 1+ 2 )"', '{  a  \n\t# b  \n}'];
    for (const value of values) {
      expectFormat(`@{\na=${value}}`, `@{\r\n    a = ${value}\r\n}`, { newline: '\r\n' });
    }
  });

  test.each(['', '# only\n', '\ufeff@{}', '@{}\r\n', '@{\r    a = 1\r}', '@{\r\n    a = 1\n}\r\n'])(
    'the BOM and the line ends of %j stay',
    (text) => expectFormat(text, text),
  );

  test("an added line break is like the file's", () => {
    expectFormat('@{a=1\r\nb=2}', '@{\r\n    a = 1\r\n    b = 2\r\n}');
  });
});

describe('options', () => {
  test('indent and align', () => {
    const options = { indent: '\t', align: true };
    expectFormat(
      "@{\na=1\n'b c'=@{d=1;long=2}}",
      "@{\n\ta     = 1\n\t'b c' = @{ d = 1; long = 2 }\n}",
      options,
    );
    expectFormat('@{\n  a   = 1\n  bcd = 2\n}', '@{\n  a = 1\n  bcd = 2\n}', { indent: 2 });
  });

  test.each([
    [undefined, `@{ a = 1; "b" = 2; 3 = @{ 'c' = 1; d = 1 }; '4' = 4 }`],
    ['as-needed', `@{ a = 1; b = 2; 3 = @{ c = 1; d = 1 }; '4' = 4 }`],
    ['consistent', `@{ 'a' = 1; "b" = 2; 3 = @{ c = 1; d = 1 }; '4' = 4 }`],
    ['always', `@{ 'a' = 1; "b" = 2; 3 = @{ 'c' = 1; 'd' = 1 }; '4' = 4 }`],
  ])('quoteKeys: %s', (quoteKeys, expected) => {
    expectFormat(`@{a=1;"b"=2;3=@{'c'=1;d=1};'4'=4}`, expected, { quoteKeys });
  });

  test('a key with an escape keeps its quotes', () => {
    expectFormat('@{"`u{41}"=1}', '@{ "`u{41}" = 1 }', { quoteKeys: 'as-needed' });
  });

  test.each([{ indent: 'x' }, { indent: -1 }, { newline: ';' }, { quoteKeys: 'never' }])(
    '%j is refused',
    (options) => {
      expect(() => format('@{}', options as object)).toThrow(
        expect.objectContaining({ code: 'INVALID_OPTION' }),
      );
    },
  );
});

test('a syntax error is thrown with its place', () => {
  expect(() => format('@{\n a = 1,\n}')).toThrow(
    expect.objectContaining({ code: 'TRAILING_COMMA', line: 2 }),
  );
});

test('a line end that would turn a comment into a signature is refused', () => {
  const text = '# signature block\r\n@{}';
  expectFormat(text, text);
  expect(() => format(text, { newline: '\n' })).toThrow(/would not be valid at its line 1/);
});

test('a signed file gets a warning only if it changes', () => {
  const signature = '\n# SIG # Begin signature block\n# AAAA\n# SIG # End signature block\n';
  const onWarning = vi.fn();
  format(`@{ a = 1 }${signature}`, { onWarning });
  expect(onWarning).not.toHaveBeenCalled();
  expect(format(`@{a=1}${signature}`, { onWarning })).toBe(`@{ a = 1 }${signature}`);
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'SIGNATURE_BROKEN' }]]);
});

test("the writer's output is already formatted", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.jsonValue({ maxDepth: 0 }),
        fc.constantFrom('a \nb', '\x1b', NaN, 2n ** 70n, new Date(0), Uint8Array.of(1, 2)),
      ),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'Long', 'b-c', '1', 'if', 'é'), tie('value'), {
        maxKeys: 3,
      }),
    ),
  }));
  const shared = fc.record(
    {
      indent: fc.constantFrom(0, 2, '\t'),
      align: fc.boolean(),
      quoteKeys: fc.constantFrom('as-needed' as const, 'consistent' as const, 'always' as const),
      newline: fc.constantFrom('\n' as const, '\r\n' as const),
    },
    { requiredKeys: [] },
  );
  const own = fc.record({
    languageMode: fc.constantFrom('restricted' as const, 'constrained' as const, 'full' as const),
    expandDepth: fc.constantFrom(0, 1, 2, Infinity),
    expandSingleton: fc.boolean(),
    explicit: fc.boolean(),
  });
  fc.assert(
    fc.property(value, shared, own, (data, options, layout) => {
      const explicit = layout.explicit && layout.languageMode !== 'restricted';
      const text = stringify(data, { ...options, ...layout, explicit });
      expect(format(text, options)).toBe(text);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test('long and deep input needs no deep stack', () => {
  const list = `@(${'1,'.repeat(50_000)}1)`;
  expect(parse(format(list))).toHaveLength(50_001);
  const deep = `${'@{a='.repeat(250)}1${'}'.repeat(250)}`;
  expect(format(deep)).toBe(`${'@{ a = '.repeat(250)}1${' }'.repeat(250)}`);
});

describe('a comment of several lines', () => {
  test('moves whole', () => {
    expectFormat(
      lines('@{', '<#', '  Note', '', '#>', 'a = 1 <# b', '         c #>', '}'),
      lines('@{', '    <#', '      Note', '', '    #>', '    a = 1 <# b', '             c #>', '}'),
    );
    expectFormat(
      lines('@{', '\t\t<#', '\t\t x', '\t\t#>', '}'),
      lines('@{', '    <#', '     x', '    #>', '}'),
    );
  });

  test('stays where a line of it starts left of its opener', () => {
    expectFormat(
      lines('@{', '  <#', 'Note', '  #>', 'a = 1', '}'),
      lines('@{', '  <#', 'Note', '  #>', '    a = 1', '}'),
    );
    expectFormat(lines('  <#', 'Note #>', '@{}'), lines('  <#', 'Note #>', '@{}'));
  });
});

test('attributes and param() stay as they are written', () => {
  const head = lines(
    "[Diagnostics.CodeAnalysis.SuppressMessageAttribute('R',  # why",
    "  '')]",
    'param( )',
  );
  expectFormat(`${head} @{a=1}`, `${head}\n@{ a = 1 }`);
});

test('a command whose name has quotes or escapes keeps all of it', () => {
  expect(format("@{ a=it`s;b=x'y z' }")).toBe("@{ a = it`s; b = x'y z' }");
});

test('formatEdits touches only what changes', () => {
  expect(formatEdits('@{\n  a  = 1\n    bc = 2\n}')).toEqual([
    { start: 5, end: 5, text: '  ' },
    { start: 7, end: 8, text: '' },
  ]);
  expect(formatEdits('@{\n    a  = 1\n    bc = 2\n}', { align: true })).toEqual([]);
});

describe('keep', () => {
  const KEEP = { align: 'keep', indent: 'keep' };

  test.each([
    ['an aligned table', ['@{', '  a   = 1', '  bcd = 2', '}']],
    ['one that is not', ['@{', '  a = 1', '  bcd = 2', '}']],
    ['a wide column', ['@{', '\ta     = 1', '\tbc    = 2', '}']],
    ['paragraphs', ['@{', '   a  = 1', '   bc = 2', '', '   d    = 3', '   efgh = 4', '}']],
    ['a key that sticks out', ['@{', '  a  = 1', '  bc = 2', '  defg = 3', '}']],
    ['each table', ['@{', '\ta   = 1', '\tbcd = @{', '\t\te = 2', '\t\tfg = 3', '\t}', '}']],
  ])('%s stays', (_, text) => expectFormat(lines(...text), lines(...text), KEEP));

  test.each([
    ['stray spaces go', '@{\n  a    =1\n  bc=2\n}', '@{\n  a = 1\n  bc = 2\n}'],
    ['a tight column gets room', '@{\n  a  =1\n  bcd=2\n}', '@{\n  a   = 1\n  bcd = 2\n}'],
    [
      'tabs pad as spaces',
      '@{\n\ta\t\t= 1\n\tbcdef\t= 2\n}',
      '@{\n\ta       = 1\n\tbcdef   = 2\n}',
    ],
    ['most lines win', '@{\n    a = 1\n\tb = 2\n\tc = 3\n}', '@{\n\ta = 1\n\tb = 2\n\tc = 3\n}'],
    ['a flat file gets four', '@{\na = 1\n}', '@{\n    a = 1\n}'],
    [
      'hanging items do not count',
      '@{\n  a = 1,\n      2,\n      3\n}',
      '@{\n  a = 1,\n    2,\n    3\n}',
    ],
    ['nor does a hanging table', '@{ a = 1\n   b = 2 }', '@{\n    a = 1\n    b = 2\n}'],
  ])('%s', (_, text, expected) => expectFormat(text, expected, KEEP));

  test('another word is refused', () => {
    expect(() => format('1', { align: 'kept' })).toThrow(/align must be/);
  });

  test('a column makes room for new quotes', () => {
    const options = { ...KEEP, quoteKeys: 'always' };
    expectFormat('@{\n  a  = 1\n  bc = 2\n}', "@{\n  'a'  = 1\n  'bc' = 2\n}", options);
  });
});

test('bare string data is refused, since its spaces are part of its values', () => {
  expect(() => format('# Greetings\nHello = two  spaces')).toThrow(/string data.*line 2/);
});
