import { defineRule, reportFailures } from '../rule.js';

export const duplicateKey = defineRule({
  code: 'DUPLICATE_KEY',
  severity: 'error',
  description: 'A key that appears twice in a table or in string data',
  check: reportFailures('duplicate'),
});
