import {
  hasWildcard,
  hasWrongExtension,
  MODULE_EXTENSIONS,
  moduleFilesOf,
} from '../manifest/files.js';
import { isUnset, show } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestFileType = defineManifestRule({
  code: 'MANIFEST_FILE_TYPE',
  severity: 'error',
  description: 'A module, script, type or format file with the wrong extension',
  check({ manifest }, report) {
    for (const { key, value } of moduleFilesOf(manifest)) {
      if (hasWildcard(value) || !hasWrongExtension(value, MODULE_EXTENSIONS)) continue;
      const reason = `${key.name} names ${show(value)}, which is not a module. Name a .psm1, .dll or .cdxml file.`;
      report(value, reason);
    }
    for (const { key, value } of manifest.valuesOf('file')) {
      const { name, extension } = key;
      if (!extension || !(isUnset(value) || hasWrongExtension(value, [extension]))) continue;
      report(
        value,
        `${name} takes only ${extension} files, not ${show(value)}. For none, write @().`,
      );
    }
  },
});
