import { quoteString } from '@psdata/rules';
import { shorten } from '@psdata/text/internal';
import { offerName } from '../fixes.js';
import type { KeyedValue } from '../manifest/evaluate.js';
import { MODULE_EXTENSIONS } from '../manifest/files.js';
import { show, stringOf } from '../manifest/values.js';
import { findListedFiles } from '../module/listed-files.js';
import { definePublishRule } from '../rule.js';

/** A nested module or an assembly may be one that is installed, and is then given by its name. */
function mayBeInstalled({ key, value }: KeyedValue): boolean {
  const name = stringOf(value);
  if (/[\\/]/.test(name)) return false;
  if (key.holds === 'assembly')
    return !/\.(dll|exe)$/i.test(name) || /^(System|Microsoft)\./i.test(name);
  return (
    key.holds === 'nested-module' &&
    !MODULE_EXTENSIONS.some((ending) => name.toLowerCase().endsWith(ending))
  );
}

export const publishFile = definePublishRule({
  code: 'PUBLISH_FILE',
  severity: 'error',
  description:
    "A listed file that is missing, differs in letter case, or is outside the module's folder",
  check({ manifest, text, file, files }, report) {
    if (!files || file === undefined) return;
    for (const listed of findListedFiles(manifest, files, file)) {
      const { key, value, found } = listed;
      const named = `${key.name} names ${show(value)}`;
      if (found.kind === 'other-case') {
        const reason = `${named}, but the file is ${shorten(quoteString(found.path), 200)}, so Linux does not find it. Use the same case.`;
        report(value, reason, { fix: offerName(text, value, found.path, 'string') });
      } else if (found.kind === 'outside')
        report(
          value,
          `${named}, which is outside the module's folder and is not packed. Move it in.`,
        );
      else if (found.kind === 'missing' && !mayBeInstalled(listed))
        report(
          value,
          `${named}, and there is no such file. If a build makes it, check the built module.`,
        );
    }
  },
});
