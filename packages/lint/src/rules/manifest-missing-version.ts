import { isResolved } from '../manifest/values.js';
import { defineManifestRule, openingOf } from '../rule.js';

export const manifestMissingVersion = defineManifestRule({
  code: 'MANIFEST_MISSING_VERSION',
  severity: 'error',
  description: 'A manifest with no ModuleVersion',
  check({ manifest: { table, get }, isDamaged }, report) {
    if (get('ModuleVersion') || isDamaged || !table.keys.every(isResolved)) return;
    const reason = "A manifest needs a version. Set ModuleVersion, as in ModuleVersion = '1.0.0'.";
    report(openingOf(table), reason);
  },
});
