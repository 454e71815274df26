import { keyText, showKey, type MapValue, type Value } from '@psdata/model/internal';
import { BOOLEAN, NULL } from '@psdata/rules/internal';
import { nearestName } from '@psdata/text';
import { offerName, quoteVersion } from '../fixes.js';
import { isAmong } from '../manifest/keys.js';
import { maximumVersionOf, SPECIFICATION_KEYS } from '../manifest/specifications.js';
import {
  isUnset,
  isResolved,
  lookUp,
  show,
  textAfterCast,
  versionFault,
} from '../manifest/values.js';
import { defineManifestRule, type ManifestContext, type ReportFinding } from '../rule.js';

const SPEC_KEYS = Object.keys(SPECIFICATION_KEYS);

function checkSpec(
  spec: MapValue,
  { text, isDamaged }: ManifestContext,
  report: ReportFinding,
): void {
  const unknown = spec.keys.filter((key) => !isAmong(keyText(key), SPEC_KEYS));
  for (const key of unknown.filter(isResolved)) {
    const nearest = nearestName(keyText(key), SPEC_KEYS);
    const advice = nearest ? `Did you mean ${nearest}?` : `Use only ${SPEC_KEYS.join(', ')}.`;
    const fix = offerName(text, key, nearest, 'key');
    report(key, `${showKey(key)} is not a key of a module specification. ${advice}`, { fix });
  }

  const given = (key: string): Value | undefined => {
    const value = lookUp(spec, key);
    return value?.type === NULL ? undefined : value;
  };
  const [name, least, exact, guid] = ['ModuleName', 'ModuleVersion', 'RequiredVersion', 'GUID'].map(
    given,
  );
  const most = lookUp(spec, 'MaximumVersion');
  // A key that is missing may only be mistyped, and one finding is enough for that.
  if (!unknown.length && !isDamaged) {
    if (!name || isUnset(name))
      report(spec, 'This module specification needs a name. Set ModuleName.');
    const reason =
      'This module specification needs ModuleVersion, MaximumVersion or RequiredVersion. For any version, write the name alone.';
    if (!least && !most && !exact) report(spec, reason);
  }
  if (exact && [least, most].some((other) => other && isResolved(other) && isResolved(exact))) {
    const reason =
      'RequiredVersion cannot go with ModuleVersion or MaximumVersion. Keep either the exact version or the range.';
    report(exact, reason);
  }
  for (const [key, value] of Object.entries({ ModuleVersion: least, RequiredVersion: exact })) {
    const reason = value && versionFault(key, value);
    if (reason) report(value, reason, { fix: quoteVersion(text, value) });
  }
  if (most && isResolved(most) && maximumVersionOf(most) === undefined)
    report(
      most,
      `MaximumVersion cannot be ${show(most)}. Write a version such as '2.0', or '2.*'.`,
      { fix: quoteVersion(text, most) },
    );
  if (guid && isResolved(guid) && textAfterCast(guid, 'System.Guid') === undefined)
    report(
      guid,
      `GUID cannot be ${show(guid)}. Copy it from that module's manifest, or remove it.`,
    );
}

export const manifestModuleSpec = defineManifestRule({
  code: 'MANIFEST_MODULE_SPEC',
  severity: 'error',
  description: 'A module that is given neither by its name nor by a valid table',
  check(context, report) {
    for (const { key, value } of context.manifest.valuesOf('dependency', 'nested-module')) {
      const reason = `${key.name} cannot hold ${show(value)}. Give each module as a name or a table.`;
      if (value.kind === 'map') checkSpec(value, context, report);
      else if (value.kind === 'list' || isUnset(value) || value.type === BOOLEAN)
        report(value, reason);
    }
  },
});
