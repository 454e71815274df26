import { expect, test } from 'vitest';
import { edited } from '../../../test/edited.js';
import { parseDocument } from '../document.js';

const sorted = (text, path?, options?) => edited(text, (document) => document.sort(path, options));

test.each([
  ['@{ b = 0x10; a = 20MB }', '@{ a = 20MB; b = 0x10 }'],
  [
    '@{\n  # B\n  b = $PSScriptRoot  # beside b\n\n  # loose\n\n  a = @{ z = 1; y = 2 }\n}',
    '@{\n  a = @{ y = 2; z = 1 }\n\n  # loose\n\n  # B\n  b = $PSScriptRoot  # beside b\n}',
  ],
  ['@{\r\n  b = 1; # B\r\n  a = 2;\r\n}', '@{\r\n  a = 2;\r\n  b = 1; # B\r\n}'],
  ['@{\n  b = 1 # B\n  a = 2 }', '@{\n  a = 2\n  # B\n  b = 1 }'],
  ['@{ b = 1\n  # A\n  a = 2\n}', '@{\n  # A\n  a = 2\n  b = 1\n}'],
  ['@{ <# B #> b = 1; a = 2 <# A #> }', '@{ a = 2 <# A #>; <# B #> b = 1 }'],
  [
    '@{\n#region\n# B\nb = 1\n#endregion\na = 2\n}',
    '@{\n#region\na = 2\n#endregion\n# B\nb = 1\n}',
  ],
  [
    "[pscustomobject]@{ PSTypeName = 'T'; b = 1; a = 2 }",
    "[pscustomobject]@{ PSTypeName = 'T'; a = 2; b = 1 }",
  ],
  [
    "ConvertFrom-StringData @'\n# B\nb = \\t1\n\n  a=2\n'@",
    "ConvertFrom-StringData @'\n  a=2\n\n# B\nb = \\t1\n'@",
  ],
])('%j', (before, after) => {
  expect(sorted(before)).toBe(after);
});

test.each([
  ["@{ L = 'b', 'a' # of L\n}", "@{ L = 'a', 'b' # of L\n}"],
  ["@(\n  'b', # B\n  # A\n  'a'\n)", "@(\n  # A\n  'a',\n  'b' # B\n)"],
  ["@(\n  'b'\n  ,'a'\n)", "@(\n  'a'\n  ,'b'\n)"],
  ['@(,@(2, 1); 3)', '@(3; ,@(1, 2))'],
])('items of %j', (before, after) => {
  expect(sorted(before, '', { items: true })).toBe(after);
});

test('a path limits it, and key orders records', () => {
  const text = '@{ z = @(@{ Id = 2 }, @{ Id = 1 }); a = @{ d = 1; c = 2 } }';
  expect(sorted(text, 'z', { key: 'id' })).toBe(text.replace('2 }, @{ Id = 1', '1 }, @{ Id = 2'));
  expect(() => sorted(text, 'y')).toThrow(expect.objectContaining({ code: 'NO_MATCH' }));
});

test('what is computed stays, with a warning', () => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const text = edited(
    '@{ b = @(2) + 1; a = 0 }',
    (document) => document.sort('', { items: true }),
    { onWarning },
  );
  expect(text).toBe('@{ a = 0; b = @(2) + 1 }');
  expect(warnings).toEqual([
    { code: 'NOT_SORTED', message: expect.stringMatching(/^b is computed/) },
  ]);
});

test('an order that values depend on is not broken, and the document stays as it was', () => {
  const text = '@{ b = ($x = 1); a = $x; c = @{ z = 1; y = 2 } }';
  const document = parseDocument(text);
  expect(() => document.sort()).toThrow(expect.objectContaining({ code: 'INVALID_EDIT' }));
  expect(document.toString()).toBe(text);
});
