import { expect, test } from 'vitest';
import { edited } from '../../../test/edited.js';

const renamed = (text, path, name) => edited(text, (document) => document.rename(path, name));

test.each([
  ['@{ a = 0x10; z = 1 } # c', 'A', '@{ A = 0x10; z = 1 } # c'],
  ['@{ a = 1 }', "2U's", "@{ '2U''s' = 1 }"],
  ['@{ "a"=1 }', '$b', '@{ "`$b"=1 }'],
  ['@{\n  a     = 1\n  Other = 2\n}', 'Abc', '@{\n  Abc   = 1\n  Other = 2\n}'],
  ['@{ a <# c #> =\n 1 }', 'b', '@{ b <# c #> =\n 1 }'],
  ['[pscustomobject]@{ a = $x }', 'b', '[pscustomobject]@{ b = $x }'],
  [
    "ConvertFrom-StringData '  a = 1\nz = 2'",
    "it's",
    "ConvertFrom-StringData '  it''s = 1\nz = 2'",
  ],
  ["ConvertFrom-StringData 'a='", 'b', "ConvertFrom-StringData 'b='"],
])('%j to %j', (before, name, after) => {
  expect(renamed(before, 'a', name)).toBe(after);
});

test('renames every match, also one inside another', () => {
  expect(renamed('@{ a = @(@{ a = 1 }) }', '~a', 'b')).toBe('@{ b = @(@{ b = 1 }) }');
});

test.each([
  ['@{ a = 1; B = 2 }', 'a', /has a key 'b' already/],
  ['@(1)', '[0]', /no key to rename/],
])('%s refuses %s', (text, path, reason) => {
  expect(() => renamed(text, path, 'b')).toThrow(reason);
});
