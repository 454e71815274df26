import { defineRule } from '../rule.js';

export const manifestLanguage = defineRule({
  code: 'MANIFEST_LANGUAGE',
  severity: 'error',
  description: 'A command, variable, type or operator that a manifest may not use',
  check({ loader, restrictedFaults }, report) {
    if (loader !== 'manifest') return;
    for (const { range, reason } of restrictedFaults.values()) report(range, reason);
  },
});
