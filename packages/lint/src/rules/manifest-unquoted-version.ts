import { isNumericType } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { quoteVersion } from '../fixes.js';
import { VERSION_KEYS } from '../manifest/specifications.js';
import { lookUp, versionOf } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestUnquotedVersion = defineManifestRule({
  code: 'MANIFEST_UNQUOTED_VERSION',
  severity: 'warning',
  description: 'A version that changes because it is a number',
  check({ manifest, text }, report) {
    const ofModules = manifest
      .valuesOf('dependency', 'nested-module')
      .flatMap(({ value }) => VERSION_KEYS.flatMap((key) => lookUp(value, key) ?? []));
    for (const value of [...manifest.valuesOf('version').map(({ value }) => value), ...ofModules]) {
      const written = text.slice(value.start, value.end);
      const version = isNumericType(value.type) ? versionOf(value) : undefined;
      if (version === undefined || version === written) continue;
      const reason = `Without quotes ${excerpt(written)} is a number, and gives the version ${version}. Put the version in quotes.`;
      report(value, reason, { fix: quoteVersion(text, value) });
    }
  },
});
