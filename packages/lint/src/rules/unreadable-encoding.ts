import { defineRule, reportFailures } from '../rule.js';

export const unreadableEncoding = defineRule({
  code: 'UNREADABLE_ENCODING',
  severity: 'error',
  description: 'An encoding that PowerShell cannot read',
  check: reportFailures('encoding'),
});
