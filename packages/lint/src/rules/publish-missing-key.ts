import { isResolved, stringOf, lookUp } from '../manifest/values.js';
import { definePublishRule, openingOf } from '../rule.js';

export const publishMissingKey = definePublishRule({
  code: 'PUBLISH_MISSING_KEY',
  severity: 'error',
  description: 'No Author or no Description',
  check({ manifest: { table }, isDamaged }, report) {
    if (isDamaged) return;
    for (const name of ['Author', 'Description']) {
      const value = lookUp(table, name);
      if (value && (!isResolved(value) || stringOf(value).trim())) continue;
      report(value ?? openingOf(table), `A module without ${name} cannot be published. Set it.`);
    }
  },
});
