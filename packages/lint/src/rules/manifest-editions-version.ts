import { leastVersion } from '../manifest/editions.js';
import { defineManifestRule } from '../rule.js';

export const manifestEditionsVersion = defineManifestRule({
  code: 'MANIFEST_EDITIONS_VERSION',
  severity: 'warning',
  description: 'CompatiblePSEditions without PowerShellVersion 5.1 or higher',
  check({ manifest, isDamaged }, report) {
    const [first] = manifest.valuesOf('edition');
    const [major = Infinity, minor = 0] = leastVersion(manifest);
    if (!first || isDamaged || major > 5 || (major === 5 && minor >= 1)) return;
    const reason =
      "The module imports, but Test-ModuleManifest rejects CompatiblePSEditions unless PowerShellVersion is '5.1' or higher. Set that.";
    report(first.value, reason);
  },
});
