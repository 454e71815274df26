import { foldCase } from '@psdata/rules/internal';
import { isAmong, manifestKeyNamed, TOP_KEY_NAMES, type ManifestKey } from './keys.js';
import { moduleNameOf, segmentsOf } from './paths.js';

/** Localisation files, session configurations and role capabilities share keys with manifests. */
const OTHER_FILES = /\.(strings\.psd1|pssc|psrc)$/i;

/** No manifest comes near this many keys. */
const MOST_KEYS = 100;

/** `Kiln/Kiln.psd1` and `Kiln/1.0/Kiln.psd1` are where PowerShell looks for a manifest. */
function isNamedAfterFolder(file: string): boolean {
  const name = moduleNameOf(file);
  const [, parent = '', grandparent = ''] = segmentsOf(file).reverse();
  const folder = /^\d[\d.]*$/.test(parent) ? grandparent : parent;
  return name !== undefined && foldCase(name) === foldCase(folder);
}

/** One letter added, dropped, changed or swapped. Two would take `ModelVersion` for a slip. */
export function isSlipFor(name: string, key: string): boolean {
  let same = 0;
  while (same < key.length && name[same] === key[same]) same++;
  const [rest, wanted] = [name.slice(same), key.slice(same)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return (
    [rest.slice(1), swapped].includes(wanted) || [rest, rest.slice(1)].includes(wanted.slice(1))
  );
}

/** The manifest key that a name is, or is a slip for. Short words are too close to other words. */
function keyMeantBy(name: string): ManifestKey | undefined {
  const folded = foldCase(name);
  const meant = TOP_KEY_NAMES.find((key) => key.length > 6 && isSlipFor(folded, foldCase(key)));
  return manifestKeyNamed(meant ?? name);
}

/** A mistaken yes turns a good data file into errors, so one shared key is not enough. */
export function looksLikeManifest(keys: readonly string[], file = ''): boolean {
  if (OTHER_FILES.test(file) || keys.length > MOST_KEYS) return false;
  const meant = keys.flatMap((name) => keyMeantBy(name) ?? []);
  const telling = meant.filter((key) => key.telling === 'strong').length;
  const known = meant.filter((key) => !key.inPSData).length;
  const share = meant.length / keys.length;

  if (telling > 1) return share >= 1 / 3 || isNamedAfterFolder(file);
  // With ModuleName, a lone ModuleVersion describes a dependency or a build.
  if (telling)
    return (
      isNamedAfterFolder(file) || (share >= 1 / 2 && (known > 2 || !isAmong('ModuleName', keys)))
    );
  if (isNamedAfterFolder(file)) return known > 1 && share > 1 / 2;
  return meant.some((key) => key.telling === 'weak') && known > 2 && share >= 3 / 4;
}
