// What the module loader makes of the lists in a manifest.
import {
  EXPORT_KEYS,
  isAmong,
  itemsOf,
  LIST_PATHS,
  looksLikeManifest,
} from '@psdata/lint/internal';
import { matchesWildcard, type PSNode } from '@psdata/model';
import { extendPath, keyText, valueOf, type PathStep, type Value } from '@psdata/model/internal';
import { NULL, STRING } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import type { EditContext } from './context.js';

/** The usual path of the manifest's list that `names` lead to from `node`, if they lead to one. */
export function manifestListAt(node: PSNode, names: readonly PathStep[]): string | undefined {
  const path = names.reduce(extendPath, node.path);
  const known = LIST_PATHS.find((candidate) => isAmong(path, [candidate]));
  const root = valueOf(node.root);
  return known && root.kind === 'map' && looksLikeManifest(root.keys.map(keyText))
    ? known
    : undefined;
}

function stringOf(value: Value): string | undefined {
  return value.type === STRING ? keyText(value) : undefined;
}

/** An added name may take other exports away, or change nothing. `old` is undefined if the key is new. */
export function warnOfExports(
  context: EditContext,
  key: string,
  old: PSNode | undefined,
  item: Value,
): void {
  const name = stringOf(item);
  if (!isAmong(key, EXPORT_KEYS) || name === undefined || name === '*') return;
  if (!old || old.type === NULL) {
    const message = `${key} had no list, so nothing was held back. Now only ${excerpt(name)} is exported. Append the other names too.`;
    context.warnings.push({ code: 'EXPORTS_NARROWED', message });
    return;
  }
  const pattern = itemsOf(valueOf(old))
    .map((other) => stringOf(other) ?? '')
    .find((other) => /[*?]/.test(other) && !other.includes('[') && matchesWildcard(other, name));
  if (pattern === undefined) return;
  const message = `'${excerpt(pattern)}' in ${key} covers ${excerpt(name)} already. To export only the names that are listed, delete that wildcard.`;
  context.warnings.push({ code: 'ALREADY_EXPORTED', message });
}
