import { expect, it } from 'vitest';
import { untyped } from '../../src/description.js';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { disagreements, questionsFor } from './agreement.js';
import {
  castOf,
  dateText,
  decimalLiteral,
  doubleLiteral,
  integerLiteral,
  numberText,
  sample,
  TEXTS_BY_TYPE,
  timeText,
} from './generators.js';
import { REFUSED_CASTS } from './refusals.js';
import { NUMERIC_TYPES, TYPES, VALUES } from './samples.js';

async function disagreementsOn(texts, { zone = 'UTC', ...options } = {}) {
  const answers = await judge(questionsFor(texts), { env: { TZ: zone } });
  // Agreeing on nothing but errors would prove little.
  expect(answers.filter((answer) => !answer.error).length).toBeGreaterThan(texts.length / 3);
  return disagreements(texts, answers, { zone, ...options });
}

async function compare(texts, options?) {
  expect(await disagreementsOn(texts, options)).toEqual([]);
}

const after = (casts, literals) =>
  sample(literals, 150).flatMap((literal) => casts.map((cast) => cast + literal));

it('casts every sample value to every type', async () => {
  const texts = TYPES.flatMap((type) => VALUES.map((value) => `[${type}](${value})`));
  expectExcused('casts', await disagreementsOn(texts, { refusals: REFUSED_CASTS }));
});

it('casts generated texts and numbers', async () => {
  await compare([
    ...NUMERIC_TYPES.flatMap((type) => sample(numberText, 60).map((text) => castOf(type, text))),
    ...Object.entries(TEXTS_BY_TYPE).flatMap(([type, text]) =>
      sample(text, 150).map((written) => castOf(type, written)),
    ),
    ...after(
      ['[decimal]', '[string]', '[decimal][single]', '[string][single]', '[bigint]'],
      doubleLiteral,
    ),
    ...after(['[double]', '[single]', '[long]'], decimalLiteral),
    ...after(['[double]', '[single]', '[double][bigint]'], integerLiteral),
  ]);
});

it.each(['America/New_York', 'Australia/Adelaide'])('reads generated dates in %s', async (zone) => {
  await compare(
    sample(dateText, 400).flatMap((text) => [
      castOf('datetime', text),
      castOf('datetimeoffset', text),
    ]),
    { zone },
  );
});

it('reads generated days, and generated times of day', async () => {
  await compare([
    ...sample(dateText, 400).map((text) => castOf('dateonly', text)),
    ...sample(timeText, 400).map((text) => castOf('timeonly', text)),
  ]);
});

it('casts a day and a time of day to every type', async () => {
  const values = ["[dateonly]'2030-01-02'", "[timeonly]'01:02:03'"];
  const texts = TYPES.flatMap((type) => values.map((value) => `[${type}](${value})`));
  expect(disagreements(texts, await judge(questionsFor(texts)))).toEqual([]);
});

it('spells the name of every culture that .NET lists', async () => {
  const [answer] = await judge([
    { ask: 'script', text: "[cultureinfo]::GetCultures('AllCultures').Name" },
  ]);
  await compare(
    (untyped(answer?.value) as string[]).map((name) => castOf('cultureinfo', name.toLowerCase())),
  );
});
