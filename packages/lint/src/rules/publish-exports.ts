import { matchesWildcard } from '@psdata/model';
import { foldCase } from '@psdata/rules/internal';
import { nearestName } from '@psdata/text';
import { excerpt, unlessRefused } from '@psdata/text/internal';
import { offerName } from '../fixes.js';
import { hasWildcard } from '../manifest/files.js';
import { isAmong } from '../manifest/keys.js';
import { folderOf } from '../manifest/paths.js';
import { hasOnlyKnownItems, itemsOf, keyFor, show, stringOf } from '../manifest/values.js';
import { functionsOf } from '../module/functions.js';
import { definePublishRule, someOf } from '../rule.js';

function matchesAny(patterns: readonly string[], name: string): boolean {
  return patterns.some((pattern) => unlessRefused(() => matchesWildcard(pattern, name)));
}

export const publishExports = definePublishRule({
  code: 'PUBLISH_EXPORTS',
  severity: 'error',
  description: "FunctionsToExport that disagrees with the module's code",
  check({ manifest, text, file, files, isDamaged }, report) {
    const list = manifest.get('FunctionsToExport');
    if (!list || !files || file === undefined || isDamaged) return;
    const functions = functionsOf(manifest, files, folderOf(file));
    if (!functions) return;
    const { defined, isComplete, exported } = functions;
    const names = new Set(defined.map(({ name }) => foldCase(name)));
    const patterns = itemsOf(list).map(stringOf);
    const unlisted = defined.filter(({ name }) => !matchesAny(patterns, name));

    for (const item of itemsOf(list)) {
      const name = stringOf(item);
      if (!name || hasWildcard(item)) continue;
      if (isComplete && !names.has(foldCase(name))) {
        const nearest = nearestName(
          name,
          unlisted.map((one) => one.name),
        );
        const advice = nearest
          ? `Did you mean ${excerpt(nearest)}?`
          : 'Define it, or remove it here.';
        const fix = offerName(text, item, nearest, 'string');
        report(item, `No script of the module defines the function ${show(item)}. ${advice}`, {
          fix,
        });
      } else if (exported && !matchesAny(exported, name))
        report(
          item,
          `The module's Export-ModuleMember leaves ${show(item)} out, so users do not get it. Add it there.`,
        );
    }

    // Most functions that are not listed are private on purpose.
    if (!hasOnlyKnownItems(list)) return;
    const meant = unlisted.filter(({ name, depth, path }) => {
      const [, stem = ''] = /(?:^|\/)public\/(?:.*\/)?([^/]+)\.ps1$/i.exec(path) ?? [];
      return !depth && isAmong(name, [stem, ...(exported ?? [])]);
    });
    const reason = `FunctionsToExport leaves out ${someOf(meant.map(({ name }) => excerpt(name)))}, which the module has in its Public folder or in Export-ModuleMember. Add what users are to get.`;
    if (meant.length) report(keyFor(manifest.table, list), reason, { severity: 'warning' });
  },
});
