// Which keys a manifest has.
import { keyText, showKey } from '@psdata/model/internal';
import { STRING } from '@psdata/rules/internal';
import { nearestName } from '@psdata/text/internal';
import { castText, isResolved, type Manifest } from './fields.js';
import { isAmong, MANIFEST_KEYS, PSDATA_KEYS } from './keys.js';

function adviceFor(name: string): string {
  if (isAmong(name, PSDATA_KEYS)) return 'Move it into PrivateData.PSData.';
  const nearest = nearestName(name, MANIFEST_KEYS);
  return nearest ? `Did you mean ${nearest}?` : 'Remove it, or move it into PrivateData.';
}

export function checkMembers({ table, get, report }: Manifest): void {
  for (const key of table.keys.filter(isResolved)) {
    const name = keyText(key);
    if (key.type === STRING && isAmong(name, MANIFEST_KEYS)) continue;
    const message = `${showKey(key)} is not a key of a module manifest. ${adviceFor(name)}`;
    report('MANIFEST_UNKNOWN_KEY', key.start, message);
  }

  if (!get('ModuleVersion') && table.keys.every(isResolved)) {
    const message = "A manifest needs a version. Set ModuleVersion, as in ModuleVersion = '1.0.0'.";
    report('MANIFEST_MISSING_VERSION', table.start, message);
  }

  const old = get('ModuleToProcess');
  if (!old) return;
  const root = get('RootModule');
  const hasBoth =
    root && [root, old].every((value) => isResolved(value) && castText(value, STRING));
  const offset = table.keys[table.values.indexOf(old)]?.start ?? old.start;
  if (hasBoth) {
    const message =
      'A manifest cannot have both RootModule and ModuleToProcess. Remove ModuleToProcess.';
    report('MANIFEST_TWO_ROOT_MODULES', offset, message);
  } else {
    report(
      'MANIFEST_DEPRECATED_KEY',
      offset,
      'ModuleToProcess is deprecated. Rename it to RootModule.',
    );
  }
}
