import { matchesWildcard } from '@psdata/model';
import { unlessRefused } from '@psdata/text/internal';
import { moduleFilesOf } from '../manifest/files.js';
import { show, stringOf } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestExportPattern = defineManifestRule({
  code: 'MANIFEST_EXPORT_PATTERN',
  severity: 'error',
  description: 'An export that is not a valid wildcard pattern',
  check({ manifest }, report) {
    // The loader looks at a pattern only when it has a name to match.
    const severity = moduleFilesOf(manifest).length ? undefined : 'warning';
    for (const { key, value } of manifest.valuesOf('export')) {
      if (unlessRefused(() => matchesWildcard(stringOf(value), '')) !== undefined) continue;
      const reason = `${show(value)} in ${key.name} is a faulty wildcard pattern, and the import fails when a name is matched against it. Mend the [set], or put a backtick before the bracket.`;
      report(value, reason, { severity });
    }
  },
});
