import { isPlainLabel } from '../manifest/prerelease.js';
import { isResolved, show, stringOf, versionOf } from '../manifest/values.js';
import { definePublishRule } from '../rule.js';

export const publishPrerelease = definePublishRule({
  code: 'PUBLISH_PRERELEASE',
  severity: 'error',
  description: 'A prerelease label that publishing refuses',
  check({ manifest: { get } }, report) {
    const [value, moduleVersion] = [get('Prerelease'), get('ModuleVersion')];
    const label = value && isResolved(value) ? stringOf(value) : '';
    if (!value || !label) return;
    if (!isPlainLabel(label))
      report(
        value,
        `Publish-Module refuses the label ${show(value)}. Use only the letters a to z and digits, as in 'rc1'.`,
      );
    else if (/^0\d+$/.test(label))
      report(
        value,
        `Packing refuses the label ${show(value)}, a number that starts with 0. Start it with a letter.`,
      );
    const version = moduleVersion && versionOf(moduleVersion);
    if (moduleVersion && version !== undefined && version.split('.').length !== 3)
      report(
        moduleVersion,
        "Publish-Module takes a prerelease label only with a version of three numbers, such as '1.0.0'.",
      );
  },
});
