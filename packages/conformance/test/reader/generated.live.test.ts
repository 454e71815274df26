import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { ourAnswer } from './compare.js';
import { disagreement } from './differences.js';
import { dataText, mutated, plainText } from './texts.js';

const RUNS = Number(process.env.PSDATA_RUNS ?? 1500);
const SEED = Number(process.env.PSDATA_SEED ?? 3);

test.each([
  ['plain literals', plainText, 'reader-plain'],
  ['the data language', dataText, 'reader-data'],
  ['damaged plain literals', mutated(plainText), 'reader-plain-damaged'],
  ['the damaged data language', mutated(dataText), 'reader-data-damaged'],
])('generated texts of %s mean to us what they mean to PowerShell', async (_, arbitrary, list) => {
  const texts = fc.sample(arbitrary, { seed: SEED, numRuns: RUNS });
  const answers = await judge(texts.map((text) => ({ ask: 'evaluate', text })));
  const ours = texts.map((text) => ourAnswer(text));
  expect(ours.filter(({ error }) => !error).length).toBeGreaterThan(RUNS / 10);
  const found = texts.flatMap((text, index) => disagreement(text, ours[index], answers[index]));
  expectExcused(list, found, { isSampled: true });
});
