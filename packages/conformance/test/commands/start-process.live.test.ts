import { joinArguments, ps } from '@psdata/writer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { awkwardText } from '../../src/generators/text.js';
import { judge } from '../../src/judge.js';

const PROGRAM = "require('fs').writeFileSync('got.json', JSON.stringify(process.argv.slice(2)))";

const start = (argumentList: unknown) => ({
  ask: 'script' as const,
  text: ps`Set-Content arguments.cjs ${PROGRAM}
    Start-Process ${process.execPath} -ArgumentList ${argumentList} -Wait
    Get-Content got.json -Raw`,
});

const slashesAndQuotes = fc.string({ unit: fc.constantFrom('\\', '"', ' ', '\t', 'a') });
// Outside Windows, arguments are UTF-8, which has no lone surrogates.
const argument = fc
  .oneof(awkwardText, slashesAndQuotes)
  .filter((text) => !/[\0\p{Cs}]/u.test(text));

test('Start-Process splits a list, and delivers what joinArguments made of it', async () => {
  const reported = ['my file.txt', 'say "hi"', ''];
  const lists = [
    reported,
    ...fc.sample(fc.array(argument, { minLength: 250, maxLength: 250 }), { seed: 15, numRuns: 8 }),
  ];
  const answers = await judge([
    start(['arguments.cjs', ...reported]),
    ...lists.map((list) => start(joinArguments(['arguments.cjs', ...list]))),
  ]);
  expect(answers.map(({ value }) => JSON.parse(untyped(value) as string))).toEqual([
    ['my', 'file.txt', 'say', 'hi'],
    ...lists,
  ]);
});
