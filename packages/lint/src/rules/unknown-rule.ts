import { nearestName } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { replaceWith } from '../fixes.js';
import { defineRule } from '../rule.js';

export const unknownRule = defineRule({
  code: 'UNKNOWN_RULE',
  severity: 'warning',
  description: 'A psdata-ignore comment with a code that no rule has',
  check({ ignoreComments, ruleCodes }, report) {
    for (const written of ignoreComments.flatMap(({ codes }) => codes)) {
      if (ruleCodes.includes(written.code)) continue;
      const nearest = nearestName(written.code, ruleCodes);
      const advice = nearest ? `Did you mean ${nearest}?` : 'A reason goes after two hyphens.';
      const fix = nearest === undefined ? undefined : replaceWith(nearest, written, false);
      report(written, `No rule has the code ${excerpt(written.code)}. ${advice}`, { fix });
    }
  },
});
