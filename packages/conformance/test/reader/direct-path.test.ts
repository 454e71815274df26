import { parse, parseNode, PSDataError } from '@psdata/reader';
import { readPlain } from '@psdata/syntax/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mutated, plainText } from './texts.js';

const BUILDER = { fromLiteral: ({ value }) => value, setProperty: Reflect.set };

function attempt(read) {
  try {
    const value = read();
    // Equality of objects ignores the order of keys, and this text does not.
    return {
      value,
      order: JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? '' : part)),
    };
  } catch (error) {
    if (error instanceof PSDataError) return { error: [error.code, error.message] };
    throw error;
  }
}

test('the direct path for plain literals equals the general one, errors included', () => {
  const options = fc.record({
    version: fc.constantFrom('7', '5.1'),
    maxDepth: fc.constantFrom(256, 256, 0, 1, 2, 3, 5, 7),
    languageMode: fc.constantFrom('full', 'restricted'),
  });
  let direct = 0;
  fc.assert(
    fc.property(fc.oneof(plainText, mutated(plainText)), options, (text, settings) => {
      if (readPlain(text, settings, BUILDER) !== undefined) direct++;
      expect(attempt(() => parse(text, settings))).toEqual(
        attempt(() => parseNode(text, settings).toJS()),
      );
    }),
    { seed: 4, numRuns: 6000 },
  );
  expect(direct).toBeGreaterThan(600);
});
