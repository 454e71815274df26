import { keyText, type Value } from '@psdata/model/internal';
import { foldCase, STRING } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { moduleNameOf } from '../manifest/paths.js';
import { isResolved, lookUp, show } from '../manifest/values.js';
import { defineManifestRule } from '../rule.js';

/** Without the module's name, only the form can be judged. */
function isFeatureName(name: Value, moduleName: string | undefined): boolean {
  const text = name.type === STRING ? keyText(name) : '';
  const dot = text.lastIndexOf('.');
  if (dot < 1 || dot === text.length - 1) return false;
  return moduleName === undefined || foldCase(text.slice(0, dot)) === foldCase(moduleName);
}

export const manifestFeatureName = defineManifestRule({
  code: 'MANIFEST_FEATURE_NAME',
  severity: 'error',
  description: 'An experimental feature that is not named Module.Feature',
  check({ manifest, file, isDamaged }, report) {
    const moduleName = moduleNameOf(file);
    const example = `'${excerpt(moduleName ?? 'ModuleName')}.FeatureName'`;
    for (const { value } of manifest.valuesOf('feature')) {
      const name = lookUp(value, 'Name');
      if (!name && !isDamaged)
        report(value, `An experimental feature needs a name. Write it as @{ Name = ${example} }.`);
      if (name && isResolved(name) && !isFeatureName(name, moduleName))
        report(
          name,
          `An experimental feature cannot be named ${show(name)}. Use the form ${example}.`,
        );
    }
  },
});
