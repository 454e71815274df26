import { reportFailures } from '../context/failures.js';
import { defineRule } from '../rule.js';

export const invalidValue = defineRule({
  code: 'INVALID_VALUE',
  severity: 'error',
  description: 'A value that cannot be evaluated',
  check: reportFailures('value'),
});
