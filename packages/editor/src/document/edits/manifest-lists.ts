// What the module loader makes of the lists in a manifest.
import { looksLikeManifest, manifestKeyNamed, type ManifestKey } from '@psdata/lint/internal';
import { matchesWildcard, type PSNode } from '@psdata/model';
import { extendPath, keyText, valueOf, type PathStep, type Value } from '@psdata/model/internal';
import { foldCase, NULL, STRING } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import type { EditContext } from './context.js';

/** The key of the manifest's list that `names` lead to from `node`, if they lead to one. */
export function manifestListAt(node: PSNode, names: readonly PathStep[]): ManifestKey | undefined {
  const path = names.reduce(extendPath, node.path);
  const key = manifestKeyNamed(path.slice(path.lastIndexOf('.') + 1));
  if (!key?.isList || foldCase(key.path) !== foldCase(path)) return undefined;
  const root = valueOf(node.root);
  return root.kind === 'map' && looksLikeManifest(root.keys.map(keyText)) ? key : undefined;
}

function stringOf(value: Value): string | undefined {
  return value.type === STRING ? keyText(value) : undefined;
}

/** An added name may take other exports away, or change nothing. `old` is undefined if the key is new. */
export function warnOfExports(
  context: EditContext,
  { name: key, holds }: ManifestKey,
  old: PSNode | undefined,
  item: Value,
): void {
  const name = stringOf(item);
  if (holds !== 'export' || name === undefined || name === '*') return;
  if (!old || old.type === NULL) {
    const message = `${key} had no list, so nothing was held back. Now only ${excerpt(name)} is exported. Append the other names too.`;
    context.warnings.push({ code: 'EXPORTS_NARROWED', message });
    return;
  }
  const exported = valueOf(old);
  const pattern = (exported.kind === 'list' ? exported.items : [exported])
    .map((other) => stringOf(other) ?? '')
    .find((other) => /[*?]/.test(other) && !other.includes('[') && matchesWildcard(other, name));
  if (pattern === undefined) return;
  const message = `'${excerpt(pattern)}' in ${key} covers ${excerpt(name)} already. To export only the names that are listed, delete that wildcard.`;
  context.warnings.push({ code: 'ALREADY_EXPORTED', message });
}
