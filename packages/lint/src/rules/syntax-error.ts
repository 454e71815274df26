import { defineRule, reportFailures } from '../rule.js';

export const syntaxError = defineRule({
  code: 'SYNTAX_ERROR',
  severity: 'error',
  description: 'Text that does not parse',
  check: reportFailures('syntax'),
});
