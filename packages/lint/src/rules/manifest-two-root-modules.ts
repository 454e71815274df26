import { hasTwoRootModules } from '../manifest/files.js';
import { keyFor } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestTwoRootModules = defineManifestRule({
  code: 'MANIFEST_TWO_ROOT_MODULES',
  severity: 'error',
  description: 'Both RootModule and ModuleToProcess',
  check({ manifest }, report) {
    const old = manifest.get('ModuleToProcess');
    const reason =
      'A manifest cannot have both RootModule and ModuleToProcess. Remove ModuleToProcess.';
    if (old && hasTwoRootModules(manifest)) report(keyFor(manifest.table, old), reason);
  },
});
