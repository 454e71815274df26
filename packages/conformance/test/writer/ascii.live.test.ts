import { expect, test } from 'vitest';
import { judge } from '../../src/judge.js';
import { typedSamples } from './typed-samples.js';

const MODES = [
  ['full', 'evaluate'],
  ['constrained', 'constrained'],
  ['restricted', 'dataFile'],
  ['restricted', 'restricted'],
] as const;

test('ASCII text gives the same values in every mode', async () => {
  const samples = MODES.flatMap(([mode, ask]) =>
    typedSamples(mode, 200, { ascii: true }).map((sample) => ({ ask, ...sample })),
  );
  const answers = await judge(samples.map(({ ask, text }) => ({ ask, text })));
  samples.forEach(({ text, expected }, index) => {
    expect.soft(text).toMatch(/^[\0-\x7f]*$/);
    expect.soft(answers[index], text).toEqual({ value: expected });
  });
});
