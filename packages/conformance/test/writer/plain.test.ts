import { parse } from '@psdata/reader';
import { expect, test } from 'vitest';
import { plainSamples, VALUES_PER_TABLE } from './plain-samples.js';
import { describePlain } from './expected.js';
import type { Plain } from '../../src/generators/plain-values.js';

const samples = plainSamples();

test('the samples are many, and hold the hard cases', () => {
  expect(samples.length * VALUES_PER_TABLE).toBeGreaterThanOrEqual(5000);
  for (const piece of ["@'\n", "@'\r\n", '$([char]0xd800)', '’’', ',@()', '-0.0', '__proto__']) {
    expect(
      samples.some(({ text }) => text.includes(piece)),
      piece,
    ).toBe(true);
  }
});

test.each(['5.1', '7'] as const)('parse gives every value back, as version %s', (version) => {
  for (const { value, text } of samples) {
    const read = parse<Plain>(text, { version, languageMode: 'restricted' });
    expect(describePlain(read), text).toEqual(describePlain(value));
  }
});
