import { parseSyntax } from '@psdata/syntax';
import { stringify } from '@psdata/writer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from './check.js';

const found = (input, options = {}) =>
  check(input, options).map(({ line, column, code }) => `${line}:${column} ${code}`);
const messages = (input, options = {}) =>
  check(input, options)
    .map(({ message }) => message)
    .join('\n');
const utf8 = (text) => new TextEncoder().encode(text);

test('every finding is reported, in order, with its place', () => {
  const text = [
    '@{',
    '  a = 1,',
    '  A = @(@(1))',
    "  b-c = [int]'x'",
    "  007 = [int]'y'",
    '  d = yes',
    '}',
  ].join('\r\n');
  expect(found(text)).toEqual([
    '2:8 SYNTAX_ERROR',
    '3:3 DUPLICATE_KEY',
    '3:9 FLATTENED_LIST',
    '4:3 SYNTAX_ERROR',
    '4:9 INVALID_VALUE',
    '5:3 NUMBER_KEY',
    '5:9 INVALID_VALUE',
    '6:7 NOT_DATA',
  ]);
  expect(check(text, { file: 'a.psd1' })[1]).toMatchObject({
    file: 'a.psd1',
    offset: 16,
    severity: 'error',
  });
});

test.each([
  ["@{ a = 'x", ['1:8 SYNTAX_ERROR']],
  ['@{ 0x10 = 1; 1.10 = 2; 404 = 3; -1 = 4; 2.5 = 5 }', ['1:4 NUMBER_KEY', '1:14 NUMBER_KEY']],
  ['@{ 2U = 1 }', ['1:4 NUMBER_KEY', '1:4 VERSION_DIFFERENCE']],
  [
    '@{ a = 0b1, 0x0FFFFFFFF, 0xFF, 1kb, 1l, 1e3 }',
    ['1:8 VERSION_DIFFERENCE', '1:13 VERSION_DIFFERENCE'],
  ],
  [
    "@{ a = \"`e ``e `u{41} $('`e')\", '`e' }",
    ['1:9 VERSION_DIFFERENCE', '1:16 VERSION_DIFFERENCE'],
  ],
  [
    '@{ a = [uint]1, [uint32]1; b = $true ? 1 : 2 }',
    ['1:8 VERSION_DIFFERENCE', '1:32 VERSION_DIFFERENCE'],
  ],
  ["ConvertFrom-StringData 'a:1' -Delimiter ':'", ['1:1 VERSION_DIFFERENCE']],
  ['@{ a = @(@(1); (2, 3)) }', ['1:10 FLATTENED_LIST', '1:16 FLATTENED_LIST']],
  ['@{ a = @(,@(1)); b = @(@(1), @(2)); c = @(1, 2\n3, 4) }', []],
  [
    "@{ a = if ($PSEdition -eq 'Core') { 1 }; b = $env:X }",
    ['1:8 DATA_FILE_LANGUAGE', '1:46 DATA_FILE_LANGUAGE'],
  ],
  ['@{ a = if (1) { Get-Date } }', ['1:8 DATA_FILE_LANGUAGE', '1:17 NOT_DATA']],
  ['@{ a = 1 }\n@{ b = 2 }', ['2:1 DATA_FILE_ROOT']],
  ['param($x)\n@{ a = 1 }', ['1:1 NOT_CHECKED']],
  [
    "ConvertFrom-StringData @'\na = 1\nb\nA = 2\nc = \\q\n'@",
    ['3:1 INVALID_VALUE', '4:1 DUPLICATE_KEY', '5:5 INVALID_VALUE'],
  ],
  ["'a\nb' | ConvertFrom-StringData", ['1:2 INVALID_VALUE', '2:1 INVALID_VALUE']],
])('%j', (text, expected) => expect(found(text)).toEqual(expected));

describe('encodings', () => {
  test('only bytes can lack a BOM, and a comment needs none', () => {
    const text = "# ©\n@{ a = 'é' }";
    expect(found(utf8(text))).toEqual(['2:9 MISSING_BOM']);
    expect(found(utf8('# ©\n@{}'))).toEqual([]);
    expect(found(utf8(`\ufeff${text}`))).toEqual([]);
    expect(found(text)).toEqual([]);
  });

  test.each([
    ["PowerShellVersion = '7.2'", []],
    ["PowerShellVersion = '5.1'; CompatiblePSEditions = 'Core'", []],
    ["PowerShellVersion = '5.1'", ['MISSING_BOM', 'VERSION_DIFFERENCE']],
    [
      "PowerShellVersion = '5.1'; CompatiblePSEditions = 'Core', 'Desktop'",
      ['MISSING_BOM', 'VERSION_DIFFERENCE'],
    ],
  ])('a manifest with %s is warned of 5.1 only if it loads there', (entries, codes) => {
    const text = `@{ ModuleVersion = '1.0'; ${entries}; Author = 'é'; Description = "\`e" }`;
    expect(check(utf8(text)).map(({ code }) => code)).toEqual(codes);
    expect(messages(Buffer.from(text, 'latin1'))).toMatch(/7 misreads/);
  });

  test('the message names the version that misreads the file', () => {
    expect(messages(utf8("@{a='é'}"))).toMatch(/5\.1 misreads/);
    expect(messages(Buffer.from("@{a='é'}", 'latin1'))).toMatch(/7 misreads/);
  });

  test('the rest of a damaged file is still checked', () => {
    const bytes = Buffer.from("\xef\xbb\xbf@{a='\xff';a=1}", 'latin1');
    expect(found(bytes)).toEqual(['1:6 INVALID_BYTES', '1:9 DUPLICATE_KEY']);
  });
});

describe('telling a manifest', () => {
  const isManifest = (keys, file?: string) => {
    // A manifest may not hold a script block, and any other file may.
    const text = `@{ ${keys
      .split(' ')
      .map((key) => `${key} = { 1 }`)
      .join('; ')} }`;
    return check(text, { file }).some(({ code }) => code === 'MANIFEST_LANGUAGE');
  };

  test.each([
    ['ModuleVersion'],
    ['ModuleVerison'],
    ['ModulVersion Author'],
    ['ModuleVersion Other'],
    ['ModuleVersion Tags ProjectUri LicenseUri'],
    ['Version RootModule Author'],
    ['GUID Author Description'],
    ['Author Description', 'src/Kiln/Kiln.psd1'],
    ['ModuleVersion A B C', 'C:\\Kiln\\1.0\\kiln.psd1'],
  ])('%s is one', (keys, file?: string) => expect(isManifest(keys, file)).toBe(true));

  test.each([
    ['Severity IncludeRules Rules'],
    ['AllNodes NonNodeData'],
    ['ModuleName ModuleVersion'],
    ['ModelVersion Description'],
    ['Author Description'],
    ['Name Version Description RequiredModules'],
    ['ModuleVersion OutputDirectory SourceDirectories'],
    ['Description Port', 'Config/Config.psd1'],
    ['ModuleVersion Author', 'Kiln/de-DE/Kiln.psd1'],
    ['GUID Author ScriptsToProcess', 'Role.psrc'],
  ])('%s is not', (keys, file?: string) => expect(isManifest(keys, file)).toBe(false));

  test('the option decides either way', () => {
    expect(found("@{ ModuleVersion = '1' }", { manifest: false })).toEqual([]);
    expect(found('@{ a = 1 }', { manifest: true })).toEqual([
      '1:1 MANIFEST_MISSING_VERSION',
      '1:4 MANIFEST_UNKNOWN_KEY',
    ]);
  });
});

test.each([
  ["FunctionToExport = 'a'", /Did you mean FunctionsToExport\?/],
  ["Tags = 'a'", /Move it into PrivateData\.PSData/],
  ["RequiredModules = @{ ModuleName = 'a'; Version = '1.0' }", /Did you mean ModuleVersion\?/],
  ["PowerShellVersion = '7.0.0-rc1'", /Prerelease/],
  ['Author = Ada', /write 'Ada'/],
])('the message for %s says what to do', (entry, advice) => {
  expect(messages(`@{ ModuleVersion = '1.0'; ${entry} }`)).toMatch(advice);
});

test('one fault in a manifest hides no other', () => {
  const text =
    "@{\nModuleVersion = '1'\nAuthor = Get-Date\nGUID = 'x'\nAuthor = 1 / 0\nRootModule = '*'\n7 = 1\n}";
  expect(found(text)).toEqual([
    '2:17 MANIFEST_INVALID_VALUE',
    '3:10 MANIFEST_LANGUAGE',
    '4:8 MANIFEST_INVALID_VALUE',
    '5:1 DUPLICATE_KEY',
    '5:12 INVALID_VALUE',
    '6:14 MANIFEST_WILDCARD',
    '7:1 MANIFEST_UNKNOWN_KEY',
  ]);
});

test("a file past psdata's own limits is not called faulty", () => {
  expect(found('@{ a = 1 }', { maxSize: 5 })).toEqual(['1:1 NOT_CHECKED']);
  expect(check('@('.repeat(100_000))).toMatchObject([{ code: 'NOT_CHECKED', severity: 'warning' }]);
});

test.each([
  [1, {}],
  ['', { manifest: 'yes' }],
  ['', { maxDepth: -1 }],
  [new Uint8Array(), { encoding: 'x' }],
])('a wrong argument throws: %j, %j', (input, options) => {
  expect(() => check(input as string, options)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION' }),
  );
});

test("the writer's output is quiet", () => {
  const value = fc.dictionary(
    fc.constantFrom('a', '007', '2U', 'b-c'),
    fc.oneof(fc.array(fc.array(fc.double())), fc.bigInt(), fc.string({ unit: 'binary' })),
  );
  fc.assert(
    fc.property(value, (data) => {
      expect(check(stringify(data))).toEqual([]);
    }),
    { seed: 5, numRuns: 300 },
  );
});

test('bad data never throws, and each message is one printable line', () => {
  const values = fc.constantFrom(
    ...`@{ } @( ) ( , ; = 1 1e999 300y '' 'a*' "$x" $null [int] [x] -f + a if { \x1b '\x1b\n' ?`.split(
      ' ',
    ),
  );
  const keys = fc.constantFrom(
    ...'ModuleVersion RootModule GUID RequiredModules NestedModules TypesToProcess CompatiblePSEditions $x $null @{} 1'.split(
      ' ',
    ),
  );
  const entries = fc.array(fc.tuple(keys, fc.array(values, { minLength: 1, maxLength: 3 })), {
    maxLength: 3,
  });
  const text = entries.map(
    (pairs) => `@{${pairs.map(([key, parts]) => `${key}=${parts.join(' ')}`).join('\n')}}`,
  );
  fc.assert(
    fc.property(
      fc.oneof({ weight: 9, arbitrary: text }, fc.uint8Array()),
      fc.boolean(),
      (input, manifest) => {
        for (const { message } of check(input, { manifest })) expect(message).toMatch(/^\P{Cc}+$/u);
      },
    ),
    { seed: 5, numRuns: 1500 },
  );
});

test('a manifest is judged by the module loader alone', () => {
  const text = `@{ ModuleVersion = '1.0'
    RootModule = if ($PSEdition -eq 'Core') { "$PSScriptRoot/a.dll" } else { 'b.dll' } }`;
  expect(found(text)).toEqual([]);
  expect(found(text, { manifest: false })).toEqual(['2:18 DATA_FILE_LANGUAGE']);
  expect(found(`param()\n${text}`)).toEqual(['1:1 MANIFEST_LANGUAGE']);
});

test.each([
  ...['fr-FR', 'en-us', 'fr-CA', 'zh-Hant', 'sr-Latn-RS', 'es-419'].map((name) => [name, 'error']),
  ...['it', 'my-db', 'my-ca', 'config'].map((name) => [name, 'warning']),
])('a table with $PSScriptRoot in the folder %s gets a(n) %s', (folder, severity) => {
  const file = `C:\\Kiln\\${folder}\\V.psd1`;
  expect(check('@{ a = $PSScriptRoot }', { file })).toMatchObject([{ severity }]);
});

test('string data with no table is judged by Import-LocalizedData in any folder', () => {
  expect(found('ConvertFrom-StringData @"\na = $env:TEMP\n"@')).toEqual(['2:5 NOT_DATA']);
});

test('bare lines of string data get one finding', () => {
  const text = "# de-DE\nLoaf = Brot\nRoll=Brötchen, klein\nError = {0} isn't (yet) baked\n";
  expect(found(text)).toEqual(['2:1 NOT_DATA']);
  expect(messages(text)).toMatch(/ConvertFrom-StringData/);
});

test('a finding does not show part of a secret', () => {
  expect(found('@{ Password = "Tr0ub$ador3" }')).not.toEqual([]);
  expect(messages('@{ Password = "Tr0ub$ador3" }')).not.toContain('ador3');
});

describe('ranges', () => {
  const marked = (text, options = {}) =>
    check(text, options).map(({ offset, endOffset }) => text.slice(offset, endOffset));

  test.each([
    ['@{ a = 1; A = 2; 007 = 3 }', ['A', '007']],
    ['@{ a = "x`ey"; b = @(@(1, 2)) }', ['`e', '@(1, 2)']],
    ["@{ a = [int]'x'; b = $env:X }", ['[int]', '$env:X']],
    ["@{ RootModule = '*.psm1'; Autor = 'a' }", ['@{', "'*.psm1'", 'Autor']],
    ["ConvertFrom-StringData 'a = it''s\r\nb c\r\nA = 1'", ['b c', 'A = 1']],
    ['Loaf = Brot\nRoll = Semmel', ['Loaf = Brot']],
    ['', ['']],
  ])('%j', (text, expected) => expect(marked(text)).toEqual(expected));

  test('the end has a line and a column', () => {
    expect(check('@{ a = @(@(\r\n  1)) }')).toMatchObject([
      { line: 1, column: 10, offset: 9, endLine: 2, endColumn: 5, endOffset: 17 },
    ]);
  });
});

describe('syntax errors', () => {
  test('each is reported, and so are the faults of sound entries', () => {
    const text =
      "@{\n  ModuleVersion : '1.0'\n  GUID = 'x'\n  Author = 'a' 'b'\n  RootModule = '*'\n}";
    expect(found(text)).toEqual([
      '2:17 SYNTAX_ERROR',
      '3:10 MANIFEST_INVALID_VALUE',
      '4:16 SYNTAX_ERROR',
      '5:16 MANIFEST_WILDCARD',
    ]);
  });

  test('the message names the bracket that is the likely cause', () => {
    const text = '@{\n  a = @{\n    b = 1\n  c = 2\n}';
    expect(messages(text)).toMatch(/^[^\n]+ the @\{ on line 2, which is never closed\.$/);
  });

  test.each([
    ['@{ a = [int[int]]1 }', '1:8'],
    ['data { @{ a = [int[int]]1 } }', '1:15'],
    ['data { [version]$null }', '1:8'],
  ])('a type is one in %j', (text, place) => {
    expect(found(text).filter((line) => line.endsWith('SYNTAX_ERROR'))).toEqual([
      `${place} SYNTAX_ERROR`,
    ]);
  });

  const MANIFEST = `# Für Öfen
@{
    RootModule = if ($PSEdition -eq 'Core') { 'Kiln.dll' } else { 'Kiln.psm1' }
    # The version of the module
    ModuleVersion = '1.0'
    Description = "Fires \`e[1mpots"
    CompatiblePSEditions = @('Desktop', 'Core')
    PowerShellVersion = '7.2'
    RequiredModules = @(
        @{ ModuleName = 'Clay'; ModuleVersion = '2.0' }
    )
    PrivateData = @{
        PSData = @{
            Tags = 'kiln', 'clay'
            ExperimentalFeatures = @{ Name = 'Kiln.Soak' }
        }
    }
}`;

  test('no rule reports what only follows from one', () => {
    expect(check(utf8(MANIFEST))).toEqual([]);
    for (let at = MANIFEST.indexOf('@{'); at < MANIFEST.length; at++) {
      const [before, after] = [MANIFEST.slice(0, at), MANIFEST.slice(at)];
      const inserted = Array.from('\'"{}()\n', (character) => before + character + after);
      for (const text of [before, before + after.slice(1), ...inserted]) {
        const { diagnostics } = parseSyntax(text);
        // After a key that needs quotes, or a stray comma, the tree is whole and is judged.
        if (diagnostics.every(({ code }) => /KEY|COMMA/.test(code))) continue;
        const starts = check(utf8(text)).map(({ offset }) => offset);
        expect(starts, text).toEqual(diagnostics.map(({ start }) => start).sort((a, b) => a - b));
      }
    }
  });
});

describe('a syntax tree as input', () => {
  const text = '@{ 2U = 1; a = ; b = 0b1 }';

  test.each(['7', '5.1'] as const)('one for %s gives what its text does', (version) => {
    expect(check(parseSyntax(text, { version }))).toEqual(check(text));
  });

  test('it is not parsed again, and the limits still apply', () => {
    expect(found({ ...parseSyntax('@{ a = 1 }'), text: '@{ a : 1 }' })).toEqual([]);
    expect(found(parseSyntax('@{ a = 1 }'), { maxSize: 5 })).toEqual(['1:1 NOT_CHECKED']);
    expect(found(parseSyntax('@{ a = @{} }'), { maxDepth: 1 })).toEqual(['1:8 NOT_CHECKED']);
  });
});

test.each([
  ['@{a=', '}'],
  ['@(,', ')'],
  ['@(1,', ')'],
])('data in %s %s is checked as deep as the reader takes it', (open, close) => {
  const nested = (depth) => `@{a=${open.repeat(depth - 1)}1${close.repeat(depth - 1)}}`;
  expect(check(nested(256))).toEqual([]);
  expect(check(nested(257))).toMatchObject([{ code: 'NOT_CHECKED' }]);
});

test('hints are about the options of check alone', () => {
  const [deep] = check('@{ a = @{} }', { maxDepth: 1 });
  expect(deep.hints).toMatchObject([{ kind: 'raise-max-depth' }]);
  expect(deep.problem).not.toContain('maxDepth');
  expect(deep.message).toContain('maxDepth');
  expect(JSON.stringify(check('data { Get-Date }'))).not.toMatch(/unresolved|hints/);
});

test.each([
  ['param($a)\n@{ a = ', ['NOT_CHECKED', 'SYNTAX_ERROR']],
  [
    "@{\n ModuleVersion = '1.0'\n Author = 'O'Neil'\n GUID = 'zz'\n}",
    ['SYNTAX_ERROR', 'MANIFEST_INVALID_VALUE'],
  ],
])('in %j the first fault does not hide the second', (text, codes) => {
  expect(check(text).map(({ code }) => code)).toEqual(codes);
});
