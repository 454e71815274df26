import { stringify } from '@psdata/writer';
import { DATA_FILE_LIMITS } from '@psdata/rules/internal';
import { dataFileLimitWarning, measureDataFile } from '@psdata/writer/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LAYOUTS } from '../../src/generators/layouts.js';
import { plainValue } from '../../src/generators/plain-values.js';
import { judge } from '../../src/judge.js';

const table = (count) => new Map(Array.from({ length: count }, (_, index) => [`k${index}`, 1]));

/** The values, with as many zeros as bring our count to `nodes`. */
function filledTo(nodes, values, layout) {
  const write = (zeros) => stringify({ values, zeros: new Array(zeros).fill(0) }, layout);
  return write(2 + nodes - measureDataFile(write(2)).nodes);
}

test('the warning comes exactly when Import-PowerShellDataFile refuses the file', async () => {
  const { keys, nodes } = DATA_FILE_LIMITS;
  const sample = fc.tuple(
    fc.array(plainValue, { minLength: 25, maxLength: 25 }),
    fc.constantFrom(...LAYOUTS),
  );
  const texts = [keys, keys + 1]
    .flatMap((count) => [table(count), { a: [table(count)], b: table(9) }])
    .map((value) => stringify(value));
  for (const [values, layout] of fc.sample(sample, { seed: 60, numRuns: 15 })) {
    texts.push(filledTo(nodes, values, layout), filledTo(nodes + 1, values, layout));
  }
  const answers = await judge(texts.map((text) => ({ ask: 'dataFile', text })));
  expect(answers.filter(({ error }) => error)).toHaveLength(texts.length / 2);
  expect(answers.map(({ error }) => error !== undefined)).toEqual(
    texts.map((text) => dataFileLimitWarning(text) !== undefined),
  );
});
