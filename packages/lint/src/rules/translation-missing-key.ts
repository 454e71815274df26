import { showKey } from '@psdata/model/internal';
import { REFERENCE_CULTURE } from '../context/translation.js';
import { defineRule, openingOf, someOf } from '../rule.js';

export const translationMissingKey = defineRule({
  code: 'TRANSLATION_MISSING_KEY',
  severity: 'warning',
  description: 'A key of en-US that a translation lacks',
  check({ translation }, report) {
    for (const { table, lacking } of translation) {
      if (!lacking.length) continue;
      const reason = `${REFERENCE_CULTURE} has ${someOf(lacking.map(({ key }) => showKey(key)))}, which this file lacks. PowerShell does not fall back to another culture for a key, so the message is empty.`;
      report(openingOf(table), reason);
    }
  },
});
