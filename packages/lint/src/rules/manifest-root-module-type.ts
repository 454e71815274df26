import {
  hasWildcard,
  hasWrongExtension,
  MODULE_EXTENSIONS,
  ROOT_EXTENSIONS,
} from '../manifest/files.js';
import { extensionOf } from '../manifest/paths.js';
import { show, stringOf } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestRootModuleType = defineManifestRule({
  code: 'MANIFEST_ROOT_MODULE_TYPE',
  severity: 'warning',
  description: 'A root module that imports, but that Test-ModuleManifest rejects',
  check({ manifest }, report) {
    for (const { value } of manifest.valuesOf('root-module')) {
      if (hasWildcard(value) || hasWrongExtension(value, MODULE_EXTENSIONS)) continue;
      const extension = extensionOf(stringOf(value)).toLowerCase();
      const reason = `Test-ModuleManifest rejects ${show(value)} as a root module, though it may import. End the name in one of ${ROOT_EXTENSIONS.join(', ')}.`;
      if (extension && !ROOT_EXTENSIONS.includes(extension)) report(value, reason);
    }
  },
});
