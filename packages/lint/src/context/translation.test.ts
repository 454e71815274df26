import { expect, test } from 'vitest';
import { memoryFiles } from '../../test/memory-files.js';
import { check } from '../index.js';

const strings = (...lines: string[]) => `ConvertFrom-StringData @'\n${lines.join('\n')}\n'@`;
const ENGLISH = strings('Hot = {0} is at {1:N0} degrees', 'Done = Done', 'Brace = {{0}}');

function found(text: string, reference = ENGLISH, file = 'Kiln/de-DE/Kiln.psd1') {
  const files = memoryFiles({ 'Kiln/en-us/kiln.psd1': reference });
  return check(text, { file, files }).map(
    ({ line, code, message }) => `${line} ${code} ${message}`,
  );
}

test('order, case, formats and repeats may differ', () => {
  expect(found(strings('done = Fertig', 'Brace = x', 'HOT = {1,5} Grad in {0}, ja {0}'))).toEqual(
    [],
  );
});

test('finds keys and placeholders that differ, each at its line', () => {
  expect(found(strings('Hot = {0} {2}', 'Brace = {0}', 'Dne = Fertig'))).toEqual([
    expect.stringMatching(/^1 TRANSLATION_MISSING_KEY en-US has 'Done', which/),
    expect.stringMatching(
      /^2 TRANSLATION_PLACEHOLDER 'Hot' has \{0\} \{2\} here, and \{0\} \{1\} in/,
    ),
    expect.stringMatching(/^3 TRANSLATION_PLACEHOLDER .* and no placeholder in en-US/),
    expect.stringMatching(/^4 TRANSLATION_EXTRA_KEY .* Did you mean Done\?/),
  ]);
});

test('follows nested tables, in a neutral culture too', () => {
  expect(
    found(
      "@{\nMenu = @{ Open = 'a' } }",
      "@{ Menu = @{ Open = 'a'; Shut = 'b' } }",
      'Kiln/de/Kiln.psd1',
    ),
  ).toEqual([expect.stringMatching(/^2 TRANSLATION_MISSING_KEY en-US has 'Shut'/)]);
});

test('compares nothing with a broken or missing reference, or outside a culture', () => {
  const text = "@{ Other = 'a' }";
  expect(found(text, '@{ a = ')).toEqual([]);
  expect(found(text, ENGLISH, 'Kiln/de-DE/Other.psd1')).toEqual([]);
  expect(found(text, ENGLISH, 'Kiln/Private/Kiln.psd1')).toEqual([]);
  expect(found('@{ Hot = ').join()).not.toContain('TRANSLATION');
});
