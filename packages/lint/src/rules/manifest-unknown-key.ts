import { keyText, showKey } from '@psdata/model/internal';
import { STRING } from '@psdata/rules/internal';
import { nearestName } from '@psdata/text';
import { offerName } from '../fixes.js';
import { manifestKeyNamed, TOP_KEY_NAMES } from '../manifest/keys.js';
import { isResolved } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestUnknownKey = defineManifestRule({
  code: 'MANIFEST_UNKNOWN_KEY',
  severity: 'error',
  description: 'A key that manifests do not have',
  check({ manifest, text }, report) {
    for (const key of manifest.table.keys.filter(isResolved)) {
      const known = manifestKeyNamed(keyText(key));
      if (key.type === STRING && known && !known.inPSData) continue;
      const nearest = nearestName(keyText(key), TOP_KEY_NAMES);
      const guess = nearest
        ? `Did you mean ${nearest}?`
        : 'Remove it, or move it into PrivateData.';
      const advice = known?.inPSData ? 'Move it into PrivateData.PSData.' : guess;
      const fix = known?.inPSData ? undefined : offerName(text, key, nearest, 'key');
      report(key, `${showKey(key)} is not a key of a module manifest. ${advice}`, { fix });
    }
  },
});
