import { defineRule, reportFailures } from '../rule.js';

export const invalidValue = defineRule({
  code: 'INVALID_VALUE',
  severity: 'error',
  description: 'A value that cannot be evaluated',
  check: reportFailures('value'),
});
