import { expect, test } from 'vitest';
import { edited } from '../../../test/edited.js';
import { parseDocument } from '../document.js';

test.each([
  ['@{\n  # far\n\n  # one\n  #two\n  a = 1 # three\n}', 'one\ntwo\nthree'],
  ['@{\n  <# one\n     two #>\n  a = 1\n}', 'one\ntwo'],
  ['@{\n  #region Web\n  a = 1\n  # below\n}', undefined],
  ["ConvertFrom-StringData '# it''s\na = 1'", "it's"],
])('getComment of %j', (text, comment) => {
  expect(parseDocument(text).getComment('a')).toBe(comment);
});

test('getComment takes one match', () => {
  const document = parseDocument('@{ a = 1; b = 2 }');
  expect(() => document.getComment('*')).toThrow(/matches 2 values/);
  expect(() => document.getComment('c')).toThrow(expect.objectContaining({ code: 'NO_MATCH' }));
});

test.each([
  ['@{\n  a = 1\n}', 'x\n\ny', '@{\n  # x\n  #\n  # y\n  a = 1\n}'],
  ['@{\n  a = 1   # old\n}', 'new', '@{\n  a = 1   # new\n}'],
  ['@{\r\n  # old\r\n  a = 1 # too\r\n}', 'new', '@{\r\n  # new\r\n  a = 1\r\n}'],
  ['@{\n  # old\n  a = 1 # too\n}', null, '@{\n  a = 1\n}'],
  ['@{ b = 0; a = 1 }', 'x\rc = 2', '@{ b = 0;\n    # x\n    # c = 2\n    a = 1 }'],
  ['@{\n  #same\n  a = 1\n}', 'same', '@{\n  #same\n  a = 1\n}'],
  ['ConvertFrom-StringData "a = 1"', '$(x) `n"', 'ConvertFrom-StringData "# `$(x) ``n`"`na = 1"'],
])('setComment of %j to %j', (before, comment, after) => {
  expect(edited(before, (document) => document.setComment('a', comment))).toBe(after);
});

test('the comment of the root goes below #requires', () => {
  expect(edited('#requires -Version 7\n@{}', (document) => document.setComment('', 'Kiln'))).toBe(
    '#requires -Version 7\n# Kiln\n@{}',
  );
});
