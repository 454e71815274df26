import { applyEdits, encodeText } from '@psdata/text';
import { describe, expect, test } from 'vitest';
import { check, fix } from './index.js';

describe('fix', () => {
  test.each([
    ['@{ top-shelf = 1; two words = 2 }', "@{ 'top-shelf' = 1; 'two words' = 2 }"],
    ['@{ 1st = 1 }', "@{ '1st' = 1 }"],
    ['@{ a = @(1, 2,) }', '@{ a = @(1, 2) }'],
    ['@{\r\n a = @(\r\n  1, # one\r\n )\r\n}', '@{\r\n a = @(\r\n  1 # one\r\n )\r\n}'],
    ['@{ a = 1, b = 2 }', '@{ a = 1; b = 2 }'],
    ['@{\n a = 1,\n b = 2, # c\n d = 3,\n}', '@{\n a = 1\n b = 2 # c\n d = 3\n}'],
    ['@{ Host = 10.0.0.1; Tool = @(1.2.3, 4) }', "@{ Host = '10.0.0.1'; Tool = @('1.2.3', 4) }"],
    ['@{ ModuleVersion = 1.10 }', "@{ ModuleVersion = '1.10' }"],
    ['@{ ModuleVersion = 1.0 }', "@{ ModuleVersion = '1.0' }"],
    [
      "@{ ModuleVersion = 1.2.3; RequiredModules = @{ ModuleName = 'a'; ModuleVersion = 2.10; MaximumVersion = 3.0 }, }",
      "@{ ModuleVersion = '1.2.3'; RequiredModules = @{ ModuleName = 'a'; ModuleVersion = '2.10'; MaximumVersion = '3.0' } }",
    ],
  ])('mends %j', (text, expected) => {
    expect(fix(text)).toMatchObject({ output: expected, diagnostics: [] });
  });

  test.each([
    ['a number key, which may be meant', '@{ 2U = 1; 0x10 = 2 }'],
    ['a mistyped key', "@{ ModuleVersion = '1.0'; Auther = 'a' }"],
    ['a version of one number', '@{ ModuleVersion = 1 }'],
    ['a version with a label', '@{ Version = 1.0.0-rc1 }'],
    ['a key that has lost a quote', `@{ top-shelf' = 1 }`],
    ['a repeated key', '@{ a = 1; A = 2 }'],
    ['text that has lost its quote', "@{\n a = 'x\n b = 'y, z = 1,'\n c-d = 2\n}"],
  ])('leaves %s', (_, text) => {
    expect(fix(text)).toEqual({ output: text, fixed: 0, diagnostics: check(text) });
    expect(check(text)).not.toEqual([]);
  });

  test('mends what it can beside a fault that it leaves', () => {
    const { output, fixed, diagnostics } = fix('@{\n a-b = 1\n c = \n}');
    expect([output, fixed]).toEqual(["@{\n 'a-b' = 1\n c = \n}", 1]);
    expect(diagnostics).toMatchObject([{ code: 'SYNTAX_ERROR' }]);
  });

  test('adds a BOM to UTF-8, and leaves a guessed code page', () => {
    const text = "@{ a = 'Müller' }";
    expect(Buffer.from(fix(Buffer.from(text)).output)).toEqual(Buffer.from(`\ufeff${text}`));
    const ansi = Buffer.from(text, 'latin1');
    expect(fix(ansi)).toMatchObject({ output: ansi, diagnostics: [{ code: 'MISSING_BOM' }] });
  });

  test.each([
    { encoding: 'utf-8', bom: true },
    { encoding: 'utf-16le', bom: true },
    { encoding: 'windows-1252', bom: false },
  ])('keeps $encoding', (form) => {
    const { output } = fix(encodeText("@{ a = 'é', }", form));
    expect([...output]).toEqual([...encodeText("@{ a = 'é' }", form)]);
  });

  test('leaves bytes that would not be written back as they are', () => {
    const bytes = Buffer.concat([
      Buffer.from("\ufeff@{ a = '"),
      Buffer.of(0xff),
      Buffer.from("', }"),
    ]);
    expect(fix(bytes).output).toBe(bytes);
  });

  test('leaves a code page in which saving would change other bytes', () => {
    // Shift JIS has this character at 81E0 as well.
    const bytes = Buffer.from("@{ a = '\x87\x90', }", 'latin1');
    expect(fix(bytes, { encoding: 'shift_jis' }).output).toBe(bytes);
  });

  test('leaves a signed file, and says so', () => {
    const text =
      '@{ ModuleVersion = 1.10 }\r\n# SIG # Begin signature block\r\n# AAAA\r\n# SIG # End signature block\r\n';
    const codes: string[] = [];
    expect(fix(text, { onWarning: ({ code }) => codes.push(code) }).output).toBe(text);
    expect(codes).toEqual(['SIGNATURE_BROKEN']);
  });

  test('makes no fix of a rule that is off', () => {
    const text = '@{ ModuleVersion = 1.10 }';
    expect(fix(text, { rules: { MANIFEST_UNQUOTED_VERSION: 'off' } }).output).toBe(text);
  });
});

test.each([
  ['@{ 2U = 1 }', "@{ '2U' = 1 }"],
  ["@{ ModuleVersion = '1.0'; Auther = 'a' }", "@{ ModuleVersion = '1.0'; Author = 'a' }"],
  [
    "@{ ModuleVersion = '1.0'; 'ModuleToProcess' = 'a' }",
    "@{ ModuleVersion = '1.0'; 'RootModule' = 'a' }",
  ],
  ["@{ ExcludeRules = 'a'; Severity = 'Eror' }", "@{ ExcludeRules = 'a'; Severity = 'Error' }"],
])('the guess for %s is offered, and not marked safe', (text, expected) => {
  const fixes = check(text).flatMap((finding) => finding.fix ?? []);
  expect(fixes).toMatchObject([{ isSafe: false }]);
  expect(
    applyEdits(
      text,
      fixes.map(({ edit }) => edit),
    ),
  ).toBe(expected);
});
