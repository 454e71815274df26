// A module is given by its name, or by a table with its name and a version.
import { keyText, showKey, stringLeaf, type MapValue, type Value } from '@psdata/model/internal';
import { BOOLEAN, NULL, STRING } from '@psdata/rules/internal';
import { nearestName } from '@psdata/text/internal';
import {
  castText,
  isBlank,
  isResolved,
  itemsOf,
  lookUp,
  show,
  versionFault,
  type Manifest,
} from './fields.js';
import { isAmong } from './keys.js';

const SPEC_KEYS = ['ModuleName', 'ModuleVersion', 'MaximumVersion', 'RequiredVersion', 'GUID'];

type Fault = (where: Value, message: string) => void;

function checkKeys(spec: MapValue, fault: Fault): boolean {
  const unknown = spec.keys.filter((key) => !isAmong(keyText(key), SPEC_KEYS));
  for (const key of unknown.filter(isResolved)) {
    const nearest = nearestName(keyText(key), SPEC_KEYS);
    const advice = nearest ? `Did you mean ${nearest}?` : `Use only ${SPEC_KEYS.join(', ')}.`;
    fault(key, `${showKey(key)} is not a key of a module specification. ${advice}`);
  }
  return !unknown.length;
}

/** A final `*` stands for the largest number. */
function isMaximumVersion(value: Value): boolean {
  const text = castText(value, STRING) ?? '';
  if (text === '*') return true;
  return castText(stringLeaf(text.replace(/\*$/, '0')), 'System.Version') !== undefined;
}

function checkSpec(spec: MapValue, fault: Fault): void {
  const given = (key: string): Value | undefined => {
    const value = lookUp(spec, key);
    return value?.type === NULL ? undefined : value;
  };
  const [name, least, exact, guid] = ['ModuleName', 'ModuleVersion', 'RequiredVersion', 'GUID'].map(
    given,
  );
  const most = lookUp(spec, 'MaximumVersion');

  // A key that is missing may only be mistyped, and one finding is enough for that.
  if (checkKeys(spec, fault)) {
    if (!name || isBlank(name))
      fault(spec, 'This module specification needs a name. Set ModuleName.');
    if (!least && !most && !exact) {
      fault(
        spec,
        'This module specification needs ModuleVersion, MaximumVersion or RequiredVersion. For any version, write the name alone.',
      );
    }
  }
  if (exact && [least, most].some((other) => other && isResolved(other) && isResolved(exact))) {
    fault(
      exact,
      'RequiredVersion cannot go with ModuleVersion or MaximumVersion. Keep either the exact version or the range.',
    );
  }
  for (const [key, value] of [
    ['ModuleVersion', least],
    ['RequiredVersion', exact],
  ] as const) {
    const message = value && versionFault(key, value);
    if (message) fault(value, message);
  }
  if (most && isResolved(most) && !isMaximumVersion(most)) {
    fault(most, `MaximumVersion cannot be ${show(most)}. Write a version such as '2.0', or '2.*'.`);
  }
  if (guid && isResolved(guid) && castText(guid, 'System.Guid') === undefined) {
    fault(guid, `GUID cannot be ${show(guid)}. Copy it from that module's manifest, or remove it.`);
  }
}

export function checkModuleSpecs({ get, report }: Manifest): void {
  const fault: Fault = (where, message) => report('MANIFEST_MODULE_SPEC', where.start, message);
  for (const key of ['RequiredModules', 'NestedModules', 'ModuleList'] as const) {
    for (const item of itemsOf(get(key))) {
      if (item.kind === 'map') checkSpec(item, fault);
      else if (item.kind === 'list' || isBlank(item) || item.type === BOOLEAN) {
        fault(item, `${key} cannot hold ${show(item)}. Give each module as a name or a table.`);
      }
    }
  }
}
