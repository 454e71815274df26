import { expect, test } from 'vitest';
import { check, type CheckOptions } from '../index.js';

const found = (text: string, options?: CheckOptions) =>
  check(text, options).map(({ line, code, severity }) => `${line} ${code} ${severity}`);

test.each([
  [
    'at the end of its line',
    '@{\n2U = 1 # psdata-ignore NUMBER_KEY, VERSION_DIFFERENCE\n007 = 2\n}',
    3,
  ],
  [
    'alone above it',
    '@{\n# psdata-ignore number_key -- a code, really\n\n# more\n01 = 1\n007 = 2\n}',
    6,
  ],
  ['with no code', '@{\r\n2U = 1 #psdata-ignore\r\n007 = 2\r\n}', 3],
  ['in a block comment', '@{\n<# psdata-ignore NUMBER_KEY #> 01 = 1\n007 = 2\n}', 3],
])('a comment %s covers one line', (_, text, line) => {
  expect(found(text)).toEqual([`${line} NUMBER_KEY warning`]);
});

test.each([
  '@{ 007 = 1 } # psdata-ignore MISSING_BOM',
  "@{ 007 = '# psdata-ignore' }",
  '@{ 007 = 1 } # psdata-ignored',
])('%s turns nothing off', (text) => {
  expect(found(text)).toEqual(['1 NUMBER_KEY warning']);
});

test('a mistyped code is a finding', () => {
  expect(check('@{ a = 1 } # psdata-ignore NUMBR_KEY')).toMatchObject([
    {
      code: 'UNKNOWN_RULE',
      column: 28,
      message: expect.stringContaining('Did you mean NUMBER_KEY?'),
    },
  ]);
});

test('the option rules changes a severity, or turns a rule off', () => {
  expect(found('@{ 007 = 1 }', { rules: { NUMBER_KEY: 'error' } })).toEqual(['1 NUMBER_KEY error']);
  expect(found('@{ 007 = 1 }', { rules: { NUMBER_KEY: 'off' } })).toEqual([]);
  const text = "@{ ModuleVersion = '1.0'; Colour = 1 }";
  expect(found(text, { rules: { MANIFEST_UNKNOWN_KEY: 'off' } })).toEqual([]);
  expect(() => check('', { rules: { NUMBR_KEY: 'off' } as never })).toThrow(
    'Did you mean NUMBER_KEY?',
  );
  expect(() => check('', { rules: { NUMBER_KEY: false } as never })).toThrow('rules.NUMBER_KEY');
});

test('a frame shows the place, and no secret', () => {
  const [finding] = check("@{ Password = 'hunter2'; 007 = 1 }", { frames: true });
  expect(finding?.frame).toMatch(/^1 \| @\{ Password = '\*+'; 007 = 1 \}\n {2}\| {26}\^$/);
});
