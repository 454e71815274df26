import type { Value } from '@psdata/model/internal';
import { foldCase, STRING } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { isBlank, isResolved, itemsOf, lookUp, show, type Manifest } from './fields.js';

/** Without the module's name, only the form can be judged. */
function isFeatureName(name: Value, moduleName: string | undefined): boolean {
  const text = name.kind === 'leaf' && name.type === STRING ? (name.value as string) : '';
  const dot = text.lastIndexOf('.');
  if (dot < 1 || dot === text.length - 1) return false;
  return moduleName === undefined || foldCase(text.slice(0, dot)) === foldCase(moduleName);
}

export function checkFeatures({ get, report }: Manifest, moduleName: string | undefined): void {
  const features = lookUp(lookUp(get('PrivateData'), 'PSData'), 'ExperimentalFeatures');
  if (!features || isBlank(features)) return;
  const example = `'${excerpt(moduleName ?? 'ModuleName')}.FeatureName'`;
  for (const feature of itemsOf(features)) {
    const name = lookUp(feature, 'Name');
    if (!name) {
      const message = `An experimental feature needs a name. Write it as @{ Name = ${example} }.`;
      report('MANIFEST_FEATURE_NAME', feature.start, message);
    } else if (isResolved(name) && !isFeatureName(name, moduleName)) {
      const message = `An experimental feature cannot be named ${show(name)}. Use the form ${example}.`;
      report('MANIFEST_FEATURE_NAME', name.start, message);
    }
  }
}
