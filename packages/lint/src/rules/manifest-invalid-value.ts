import { keyText } from '@psdata/model/internal';
import { isNoOutput } from '@psdata/reader/internal';
import { quoteVersion } from '../fixes.js';
import { ARCHITECTURE, ARCHITECTURES, manifestKeyNamed } from '../manifest/keys.js';
import { show, textAfterCast, versionFault } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

export const manifestInvalidValue = defineManifestRule({
  code: 'MANIFEST_INVALID_VALUE',
  severity: 'error',
  description: 'A value that the module loader cannot convert',
  check({ manifest: { table, valuesOf }, nodesOf, text }, report) {
    for (const { key, value } of valuesOf('version')) {
      const reason = versionFault(key.name, value);
      if (reason) report(value, reason, { fix: quoteVersion(text, value) });
    }
    for (const [kind, type, advice] of [
      [
        'guid',
        'System.Guid',
        'Write 32 hex digits in groups of 8-4-4-4-12, as New-Guid gives them.',
      ],
      ['architecture', ARCHITECTURE, `Use one of ${ARCHITECTURES.join(', ')}.`],
    ] as const) {
      for (const { key, value } of valuesOf(kind))
        if (textAfterCast(value, type) === undefined)
          report(value, `${key.name} cannot be ${show(value)}. ${advice}`);
    }

    // An `if` that writes nothing gives a special null, which the loader takes only for some keys.
    const [written] = nodesOf('table');
    if (written?.start !== table.start) return;
    written.entries.forEach(({ value: statement }, index) => {
      const [name, value] = [table.keys[index], table.values[index]];
      if (statement.kind !== 'if' || !name || !value || !isNoOutput(value)) return;
      const key = manifestKeyNamed(keyText(name));
      if (!key || key.inPSData || !(key.isList || key.needsOutput)) return;
      const advice = key.isList ? 'Put @( ) around it.' : 'Add else { $null }.';
      report(
        statement,
        `This if gives nothing, which the loader refuses for ${keyText(name)}. ${advice}`,
      );
    });
  },
});
