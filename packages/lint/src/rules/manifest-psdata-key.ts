import { keyText, showKey } from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { offerName } from '../fixes.js';
import { MANIFEST_KEYS } from '../manifest/keys.js';
import { isSlipFor } from '../manifest/recognise.js';
import { isResolved, lookUp, valueAt } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

const NAMES = MANIFEST_KEYS.filter(({ inPSData }) => inPSData).map(({ name }) => name);

export const manifestPsdataKey = defineManifestRule({
  code: 'MANIFEST_PSDATA_KEY',
  severity: 'warning',
  description: 'A key of PSData that is one letter off a known one',
  check({ manifest, text }, report) {
    const table = valueAt(manifest.table, 'PrivateData.PSData');
    if (table?.kind !== 'map') return;
    // Tools keep keys of their own here, so only a near miss counts.
    const absent = NAMES.filter((name) => !lookUp(table, name));
    for (const key of table.keys.filter(isResolved)) {
      const meant = absent.find((name) => isSlipFor(foldCase(keyText(key)), foldCase(name)));
      if (meant === undefined) continue;
      const reason = `A gallery ignores the key ${showKey(key)}. Did you mean ${meant}?`;
      report(key, reason, { fix: offerName(text, key, meant, 'key') });
    }
  },
});
