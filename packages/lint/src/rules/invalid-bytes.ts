import { defineRule, reportFailures } from '../rule.js';

export const invalidBytes = defineRule({
  code: 'INVALID_BYTES',
  severity: 'warning',
  description: 'Bytes that do not fit the BOM',
  check: reportFailures('bytes'),
});
