// What the module loader makes of the lists in a manifest.
import {
  extendPath,
  keyText,
  matchesWildcard,
  NULL,
  STRING,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { excerpt } from '@psdata/text/internal';
import { itemsOf } from '../../check/manifest/fields.js';
import { EXPORT_KEYS, isAmong, LIST_PATHS } from '../../check/manifest/keys.js';
import { looksLikeManifest } from '../../check/manifest/recognise.js';
import { lineage, type Place } from '../places/place.js';
import { childPlaces, currentValue, keyOf } from '../places/tree.js';
import type { Edit } from './edit.js';

/** The usual path of the manifest's list that `names` lead to from `place`, if they lead to one. */
export function manifestListAt(place: Place, names: readonly PathStep[]): string | undefined {
  const [root = place, ...inner] = lineage(place).reverse();
  const path = [...inner.map(({ key }) => (key ? keyText(key) : 0)), ...names].reduce(
    extendPath,
    '',
  );
  const known = LIST_PATHS.find((candidate) => isAmong(path, [candidate]));
  if (!known || root.value.kind !== 'map') return undefined;
  return looksLikeManifest(childPlaces(root).map(keyOf)) ? known : undefined;
}

function textOf(value: Value): string | undefined {
  return value.type === STRING ? keyText(value) : undefined;
}

/** An added name may take other exports away, or change nothing. `old` is undefined if the key is new. */
export function warnOfExports(edit: Edit, key: string, old: Place | undefined, item: Value): void {
  const name = textOf(item);
  if (!isAmong(key, EXPORT_KEYS) || name === undefined || name === '*') return;
  if (!old || old.value.type === NULL) {
    const message = `${key} had no list, so nothing was held back. Now only ${excerpt(name)} is exported. Append the other names too.`;
    edit.warnings.push({ code: 'EXPORTS_NARROWED', message });
    return;
  }
  const pattern = itemsOf(currentValue(old))
    .map((other) => textOf(other) ?? '')
    .find((other) => /[*?]/.test(other) && !other.includes('[') && matchesWildcard(other, name));
  if (pattern === undefined) return;
  const message = `'${excerpt(pattern)}' in ${key} covers ${excerpt(name)} already. To export only the names that are listed, delete that wildcard.`;
  edit.warnings.push({ code: 'ALREADY_EXPORTED', message });
}
