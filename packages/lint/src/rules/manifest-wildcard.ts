import { hasWildcard, moduleFilesOf } from '../manifest/files.js';
import { show } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestWildcard = defineManifestRule({
  code: 'MANIFEST_WILDCARD',
  severity: 'error',
  description: 'A wildcard in the name of a module or an assembly',
  check({ manifest }, report) {
    for (const { key, value } of [...moduleFilesOf(manifest), ...manifest.valuesOf('assembly')]) {
      const reason = `${key.name} cannot hold a wildcard, as ${show(value)} does. Name each file, with a backtick before any bracket.`;
      if (hasWildcard(value)) report(value, reason);
    }
  },
});
