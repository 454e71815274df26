import { HASHTABLE } from '@psdata/rules/internal';
import { isResolved } from '../manifest/values.js';
import { defineRule, FILE_START, openingOf } from '../rule.js';

export const manifestRoot = defineRule({
  code: 'MANIFEST_ROOT',
  severity: 'error',
  description: 'A manifest that does not give exactly one table',
  check({ output, manifest, isDamaged }, report) {
    if (!output || manifest || isDamaged) return;
    if (!output.length)
      report(FILE_START, 'A manifest must give a table. Put its keys inside @{ }.');
    const [first, second] = output.filter(isResolved);
    const stray = first?.type === HASHTABLE ? (second ?? first) : first;
    const reason = 'A manifest must give exactly one table. Keep one @{ }, and nothing beside it.';
    if (stray) report(stray.kind === 'map' || stray.start < 0 ? openingOf(stray) : stray, reason);
  },
});
