import { PSDataError } from '@psdata/writer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { expectExcused, reasonFor } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { trickyTemplate } from './code-generator.js';
import { askStrings } from './parser.js';
import { askOutcomes, outcomesOf } from './receiver.js';
import { commandSample, fill, templateSample } from './samples.js';

const VALUE = 'x y';

const DELIBERATE_REFUSALS = {
  'A placeholder after --%': [/^A placeholder comes after --%/],
  'A placeholder that is glued to a word, a member or an index': [
    /^A placeholder (in an argument )?is glued/,
  ],
  'A placeholder that one reading puts in a comment or in quotes': [
    /^A placeholder is inside/,
    /^What is glued to a word here may start/,
  ],
  'A braced variable right after a word, which looks like a slip in a path': [/^JavaScript reads/],
  'A bracket that is unmatched in one reading': [/has no opening bracket to match/],
  'Code that reads differently in an expression and in a command': [/^This reads differently/],
};

/** A refused template is filled in as plain text, so that PowerShell can say whether it was safe. */
function attempt(template: string): { template: string; script: string; refusal?: string } {
  try {
    return { template, script: fill(template, VALUE) };
  } catch (error) {
    if (!(error instanceof PSDataError) || error.code !== 'INVALID_TEMPLATE') throw error;
    return { template, script: template.replaceAll('§', `'${VALUE}'`), refusal: error.reason };
  }
}

const groups = {
  commands: fc.sample(commandSample, { seed: 42, numRuns: 2500 }),
  templates: fc.sample(templateSample, { seed: 43, numRuns: 2500 }),
};
const tricky = fc.sample(trickyTemplate, { seed: 44, numRuns: 10_000 }).map(attempt);
const [strings, ...answers] = await judge([
  askStrings(tricky.map(({ script }) => script)),
  ...Object.values(groups).map((samples) => askOutcomes(samples.map(({ script }) => script))),
]);

test.each(Object.entries(groups).map(([name, samples], at) => ({ name, samples, at })))(
  'generated $name parse as intended and deliver their values with their types',
  ({ samples, at }) => {
    const outcomes = outcomesOf(answers[at]);
    expect(outcomes).toHaveLength(samples.length);
    samples.forEach(({ script, expected }, index) => {
      expect.soft(outcomes[index], script).toEqual(expected);
    });
  },
);

const parsed = (untyped(strings?.value) as (string[] | null)[]).flatMap((values, index) =>
  values ? { ...tricky[index], isOneToken: values.includes(VALUE) } : [],
);

test('wherever a placeholder is accepted, its value is one token', () => {
  const accepted = parsed.filter(({ refusal }) => !refusal);
  expect(accepted.length).toBeGreaterThan(400);
  expect(accepted.filter(({ isOneToken }) => !isOneToken)).toEqual([]);
});

test('a placeholder whose value would be one token is refused only on purpose', () => {
  const refused = parsed.flatMap(({ template, refusal, isOneToken }) =>
    refusal && isOneToken
      ? { name: template, refusal, reason: reasonFor(DELIBERATE_REFUSALS, refusal) }
      : [],
  );
  expectExcused('templates', refused);
});
