import { defineRule, reportFailures } from '../rule.js';

export const notChecked = defineRule({
  code: 'NOT_CHECKED',
  severity: 'warning',
  description: 'A file that psdata cannot follow, though PowerShell may load it',
  check: reportFailures('unchecked'),
});
