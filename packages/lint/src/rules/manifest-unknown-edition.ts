import { nearestName } from '@psdata/text';
import { offerName } from '../fixes.js';
import { EDITIONS, isAmong } from '../manifest/keys.js';
import { show, stringOf } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestUnknownEdition = defineManifestRule({
  code: 'MANIFEST_UNKNOWN_EDITION',
  severity: 'warning',
  description: 'An edition other than Desktop and Core',
  check({ manifest, text }, report) {
    for (const { value } of manifest.valuesOf('edition')) {
      if (isAmong(stringOf(value), EDITIONS)) continue;
      const nearest = nearestName(stringOf(value), EDITIONS);
      const advice = nearest ? `Did you mean ${nearest}?` : 'Use Desktop or Core.';
      const fix = offerName(text, value, nearest, 'string');
      report(value, `No edition of PowerShell is named ${show(value)}. ${advice}`, { fix });
    }
  },
});
