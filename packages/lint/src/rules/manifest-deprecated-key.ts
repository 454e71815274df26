import { offerName } from '../fixes.js';
import { hasTwoRootModules } from '../manifest/files.js';
import { keyFor } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestDeprecatedKey = defineManifestRule({
  code: 'MANIFEST_DEPRECATED_KEY',
  severity: 'warning',
  description: 'A key that another has replaced',
  check({ manifest, text, isDamaged }, report) {
    // Renaming is the wrong advice if the new key is there too, or may be in damaged text.
    if (isDamaged || hasTwoRootModules(manifest)) return;
    for (const { key, value } of manifest.entries) {
      if (key.replacedBy === undefined) continue;
      const written = keyFor(manifest.table, value);
      const fix = offerName(text, written, key.replacedBy, 'key');
      report(written, `${key.name} is deprecated. Rename it to ${key.replacedBy}.`, { fix });
    }
  },
});
