import { DESCRIPTORS } from '@psdata/model/internal';
import { maximumVersionOf } from '../manifest/specifications.js';
import { lookUp, show, versionOf } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

function isAbove(version: string, other: string): boolean {
  return (DESCRIPTORS.get('System.Version')?.compare?.(version, other) ?? 0) > 0;
}

export const manifestVersionRange = defineManifestRule({
  code: 'MANIFEST_VERSION_RANGE',
  severity: 'error',
  description: 'A dependency whose minimum version is above its maximum',
  check({ manifest }, report) {
    for (const { key, value } of manifest.valuesOf('dependency', 'nested-module')) {
      const [least, most] = [lookUp(value, 'ModuleVersion'), lookUp(value, 'MaximumVersion')];
      if (!least || !most) continue;
      const [from, to] = [versionOf(least), maximumVersionOf(most)];
      if (from === undefined || to === undefined || !isAbove(from, to)) continue;
      const reason = `No version is at least ${show(least)} and at most ${show(most)}. Raise MaximumVersion, or lower ModuleVersion.`;
      // Nothing is loaded from ModuleList.
      report(most, reason, { severity: key.name === 'ModuleList' ? 'warning' : undefined });
    }
  },
});
