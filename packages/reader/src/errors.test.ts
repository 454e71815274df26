import { expect, test } from 'vitest';
import { parse, PSDataError } from './index.js';

function faultOf(text, options?) {
  try {
    parse(text, options);
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
  throw new Error('The text was read.');
}

// The § in each text marks the place that the error must name.
test.each([
  ['@{\n  §Font-Size = 24\n}', 'INVALID_KEY', "'Font-Size'"],
  ['@{ §Max Size = 1 }', 'INVALID_KEY', "'Max Size'"],
  ['@{ §a.b = 1 }', 'INVALID_KEY', "'a.b'"],
  ['@{ §1.2.3 = 1 }', 'INVALID_KEY', "'1.2.3'"],
  ["@{ §cat's = 1 }", 'INVALID_KEY', "'cat''s'"],
  ['@{ §-Force = 1 }', 'INVALID_KEY', "'-Force'"],
  ['@{ §\u200bName = 1 }', 'INVALID_KEY', 'U+200B'],
  ['@{ §$null = 1 }', 'INVALID_KEY', 'null'],
  ['@{\r\n Size = 1\r §size = 2 }', 'DUPLICATE_KEY', 'line 2, column 2'],
  ["@{ a = 1; §('A') = 2 }", 'DUPLICATE_KEY', 'line 1, column 4'],
  ["@{ a = §'x }", 'UNCLOSED', 'string'],
  ['@{ a = §"x }', 'UNCLOSED', 'string'],
  ["@{\n a = §'x\n b = 'y'\n}", 'UNCLOSED', 'line 3'],
  ["@{ a = §@'\nx\n  '@ }", 'UNCLOSED', 'no indentation'],
  ['§@{ a = @{ b = 1 }', 'UNCLOSED', '@{'],
  ['@{ a = §@(1, 2 }', 'UNCLOSED', '@('],
  ["@{ a = §@(\n 'x'\n 'b' = 2 }", 'UNCLOSED', '@('],
  ['@{ a = §@(\n 1\n b = 2\n}', 'UNCLOSED', '@('],
  ['@{ a = §{ 1', 'UNCLOSED', 'never closed'],
  ['@{ §<# a = 1 }', 'UNCLOSED', '#>'],
  ["@{ a = 'it§’s' }", 'INVALID_STRING', '’’'],
  ['@(1, 2§,\n)', 'TRAILING_COMMA', 'Remove'],
  ['@{ a = 1§, }', 'TRAILING_COMMA', 'Remove'],
  ['@{ a = 1§, b = 2 }', 'COMMA_BETWEEN_ENTRIES', 'new line'],
  ["@{ a = 1, 2§,\n 'b' = 2 }", 'COMMA_BETWEEN_ENTRIES', 'new line'],
  ['@{ a = §west wing }', 'BARE_WORD', "'west wing'"],
  ['@{ a = §true }', 'BARE_WORD', '$true'],
  ["@('a', §b)", 'BARE_WORD', "'b'"],
  ['@(§a, b)', 'BARE_WORD', "'a'"],
  ['@{ a §=\n b = 1 }', 'UNEXPECTED_TOKEN', 'no value'],
  ['@{ "a"§: 1 }', 'UNEXPECTED_TOKEN', 'colon'],
  ["@('a' §'b')", 'UNEXPECTED_TOKEN', 'comma'],
  ["@{ a = §{ 'b' = 1 } }", 'UNEXPECTED_TOKEN', 'Add the @'],
  ['@{\n §// note\n a = 1 }', 'UNEXPECTED_TOKEN', 'starts with #'],
  ['@{ a = 1 §/* note */ }', 'UNEXPECTED_TOKEN', 'starts with #'],
  ['§<!DOCTYPE html>', 'UNEXPECTED_TOKEN', 'web page'],
  ['§{\n "a": 1\n}', 'JSON_INPUT', 'JSON'],
  ['§[1, 2]', 'JSON_INPUT', 'JSON'],
  ['@{ a = §["x"] }', 'JSON_INPUT', '@(1, 2)'],
  ['@{ a = §300y }', 'INVALID_NUMBER', 'out of range'],
  ['§#Requires care\n1', 'INVALID_COMMENT', 'space'],
  ['@{ a = §$env:KILN_ARCH }', 'UNKNOWN_VARIABLE', "variables: { 'env:KILN_ARCH'"],
  [
    '@{ a = (§Remove-Item x) }',
    'COMMAND_NOT_RUN',
    'Remove-Item is a command, and commands are not run',
  ],
  ['@{ a = §& { 1 } }', 'COMMAND_NOT_RUN', 'not run'],
  ['§foreach ($a in 1) { }', 'NOT_DATA', 'foreach'],
  ["'a'§.ToUpper()", 'NOT_DATA', 'ToUpper'],
  ['$a = 1\n§$b = 2', 'NOT_DATA', 'several variables'],
  ["@{ a = §[int]'x' }", 'INVALID_CAST', 'int'],
  ['@{ a = 1 §/ 0 }', 'INVALID_OPERATION', 'zero'],
  ["ConvertFrom-StringData @'\na = 1\nb = C:§\\Users\n'@", 'INVALID_STRING_DATA', 'write two'],
  ["ConvertFrom-StringData @'\na = 1\n §b\n'@", 'INVALID_STRING_DATA', 'name = value'],
  ["ConvertFrom-StringData @'\na = 1\n\n§A = 2\n'@", 'DUPLICATE_KEY', 'line 2, column 1'],
])('%j is %s', (marked, code, words) => {
  const lines = marked.slice(0, marked.indexOf('§')).split(/\r\n|\r|\n/);
  expect(faultOf(marked.replace('§', ''))).toMatchObject({
    code,
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
    message: expect.stringContaining(words),
  });
});

test('the frame shows the line with a caret under the fault', () => {
  expect(faultOf('@{\n\tFont-Size = 24\n}').frame).toBe('2 |  Font-Size = 24\n  |  ^');
});

test('frame and message stay short when the line is a megabyte', () => {
  const filler = '1, '.repeat(200_000);
  const { frame, message } = faultOf(`@(${filler}${'x'.repeat(500_000)})`);
  expect(frame?.length).toBeLessThan(200);
  expect(message.length).toBeLessThan(300);
});

test('control characters in the text do not reach the message', () => {
  const { frame, message } = faultOf('@{ a = x\x1b[2J }');
  expect(`${frame}${message}`).not.toContain('\x1b');
});

test('2U is no key in 5.1', () => {
  expect(faultOf('@{ 2U = 1 }', { version: '5.1' }).message).toContain('only in PowerShell 7');
});

test.each([
  { version: '5' },
  { languageMode: 'Restricted' },
  { unresolved: true },
  { mapAs: 'Map' },
  { maxDepth: -1 },
  { maxSize: NaN },
  { encoding: 'klingon' },
])('the option %j is refused', (options) => {
  expect(faultOf(Buffer.from('1'), options).code).toBe('INVALID_OPTION');
});

test.each([
  ["Paint 'red' 'bold'", 'COMMAND_NOT_RUN'],
  ['(Paint red)', 'COMMAND_NOT_RUN'],
  ['deep red', 'BARE_WORD'],
  ['@(deep red)', 'BARE_WORD'],
])('%s is a call or text without quotes', (value, code) => {
  const error = faultOf(`@{ Colour = ${value} }`);
  expect([error.code, error.message.includes('For text')]).toEqual([code, code === 'BARE_WORD']);
});

test.each(['Loaf = Brot\nRoll = Semmel', "# de\r\nLoaf=l'eau, froide"])(
  'bare lines are called string data: %j',
  (text) => expect(faultOf(text).message).toMatch(/string data.*ConvertFrom-StringData/),
);

// A well-formed secret is a fault only in the restricted language.
test.each([
  ['(PSCredential "kim" "6d006100")', '6d006100', 'restricted'],
  ['(PSCredential "kim"\n "6d006100")', '6d006100', 'restricted'],
  ['PSCredential kim 6d006100', '6d006100', 'restricted'],
  ['(ConvertTo-SecureString 6d006100)', '6d006100', 'restricted'],
  ["ConvertTo-SecureString -Force 'hunter 2'", 'hunter'],
  ["'hunter2' | ConvertTo-SecureString -AsPlainText", 'hunter2', 'restricted'],
  ["[securestring]'hunter2'", 'hunter2'],
  [`"kim" "${'6800'.repeat(500)}"`, '68006800'],
  [`'${'6800'.repeat(50)}' x`, '68006800'],
  [`[int]'01000000d08c9ddf${'ab'.repeat(200)}'`, 'abab'],
  ['@{ AdminPassword = hunter2 }', 'hunter2'],
  [`@{ ApiKey = ${'hunter2'.repeat(20)} }`, 'hunter2'],
  ["@{ Password = 'hunter2', Port = 1 }", 'hunter2'],
  ["@{ Token = [guid]'ab12-hunter2' }", 'hunter2'],
  ['@{ Password = glazed stoneware hunter2 }', 'hunter2'],
  ["@{ Password = 'it's hunter2' }", 'hunter2'],
  ["@{ Password = @('b' 'hunter2') }", 'hunter2'],
  ["@{ Password 'hunter2' }", 'hunter2'],
  ["@{ Api-Key = 'hunter2' }", 'hunter2'],
  ["ConvertTo-SecureString `\n 'hunter2'; b = 1 2", 'hunter2'],
])('no error about %j shows its secret', (value, secret, languageMode?) => {
  const { message, frame, line } = faultOf(`@{ a = ${value} }`, { languageMode });
  expect(frame).toMatch(new RegExp(`^${line} \\| .*\\*`));
  expect(message + frame).not.toContain(secret);
});

test.each([
  ["@{ Password = 'ab'; Cone = x }", "1 | @{ Password = '**'; Cone = x }"],
  ['@{ Password = a b }', '1 | @{ Password = *** }'],
  ['@{ Token = Get-Secret kiln }', '1 | @{ Token = Get-Secret kiln }'],
  ['@{ Token = $missing }', '1 | @{ Token = $missing }'],
])('only the secret is masked in %j', (text, line) => {
  expect(faultOf(text).frame.split('\n')[0]).toBe(line);
});

test('a long run of casts does not stall the search for secrets', () => {
  expect(faultOf(`@{ Token = ${'[int]'.repeat(55)}$x }`).code).toBe('UNKNOWN_VARIABLE');
});

test('a type that is never reached is refused only by a data section', () => {
  expect(parse('if ($false) { [int[int]]1 } else { "data" }')).toBe('data');
  expect(faultOf('if ($false) { data { [guid]1 } }').code).toBe('LANGUAGE_MODE');
});
