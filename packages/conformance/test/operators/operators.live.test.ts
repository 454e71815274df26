import { expect, it } from 'vitest';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { disagreements, questionsFor } from '../casts/agreement.js';
import { operationCases } from './cases.js';
import { REFUSED_OPERATIONS } from './refusals.js';

const zone = 'Europe/Berlin';

it('agrees with PowerShell on generated operations', async () => {
  const families = Object.entries(operationCases(200));
  const texts = families.flatMap(([, cases]) => cases);
  const answers = await judge(questionsFor(texts), { env: { TZ: zone } });
  // Agreeing on nothing but errors would prove little.
  const valued = new Set(texts.filter((_, index) => !answers[index].error));
  for (const [family, cases] of families) {
    expect(cases.filter((text) => valued.has(text)).length, family).toBeGreaterThan(
      cases.length / 10,
    );
  }
  expectExcused('operators', disagreements(texts, answers, { zone, refusals: REFUSED_OPERATIONS }));
});
