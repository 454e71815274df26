import { STRING } from '@psdata/rules/internal';
import { MANIFEST_KEYS } from '../manifest/keys.js';
import { show, stringOf, textAfterCast, valueAt } from '../manifest/values.js';
import { definePublishRule } from '../rule.js';

const ADDRESS_KEYS = MANIFEST_KEYS.filter(({ holds }) => holds === 'address');

export const publishUri = definePublishRule({
  code: 'PUBLISH_URI',
  severity: 'error',
  description: 'A ProjectUri, LicenseUri or IconUri that is not a web address',
  check({ manifest: { table } }, report) {
    for (const { name, path } of ADDRESS_KEYS) {
      // The loader takes '' for absent, but packing does not.
      const value = valueAt(table, path);
      if (value?.type !== STRING) continue;
      const address = stringOf(value).trim();
      const isUri = textAfterCast(value, 'System.Uri') !== undefined;
      if (isUri && /^https?:\/\//i.test(address)) continue;
      const reason = address
        ? `${name} is ${show(value)}, which is not a web address. Write it in full, from https:// on.`
        : `Publish-PSResource refuses an empty ${name}. Give an address, or remove the key.`;
      const isPacked = isUri && /^(?!https?:)[a-z][a-z\d+.-]*:|^\//i.test(address);
      report(value, reason, { severity: isPacked ? 'warning' : undefined });
    }
  },
});
