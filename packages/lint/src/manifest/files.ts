// The names of the files that a manifest lists. Whether they exist is a matter of the machine.
import type { Value } from '@psdata/model/internal';
import { STRING } from '@psdata/rules/internal';
import { castText, isBlank, isResolved, itemsOf, lookUp, show, type Manifest } from './fields.js';
import type { ManifestKey } from './keys.js';
import { extensionOf } from './paths.js';

const ROOT_EXTENSIONS = ['.psm1', '.dll', '.cdxml', '.exe'];
/** A workflow in `.xaml` loads only in Windows PowerShell. */
const MODULE_EXTENSIONS = [...ROOT_EXTENSIONS, '.ps1', '.psd1', '.xaml'];

const LOADED_FILES = [
  ['ScriptsToProcess', '.ps1'],
  ['TypesToProcess', '.ps1xml'],
  ['FormatsToProcess', '.ps1xml'],
] as const;

/**
 * The loader adds an extension that is left out, so `Kiln.Core` may well mean `Kiln.Core.psm1`.
 * Only these endings are sure to be meant as extensions.
 */
const SURE_EXTENSION = /^\.(ps[dm]?1?|pms1|ps1m|ps1xml|dll|exe|txt|md|xml|json|bat|cmd|sh|cs|zip)$/;

function nameOf(value: Value): string {
  return (isResolved(value) && castText(value, STRING)) || '';
}

function hasWrongExtension(value: Value, allowed: readonly string[]): boolean {
  const extension = extensionOf(nameOf(value));
  return SURE_EXTENSION.test(extension) && !allowed.includes(extension);
}

function checkWildcard({ report }: Manifest, key: ManifestKey, value: Value): boolean {
  const found = /[*?[\]]/.test(nameOf(value).replace(/`[^]/g, ''));
  const message = `${key} cannot hold a wildcard, as ${show(value)} does. Name each file, with a backtick before any bracket.`;
  if (found) report('MANIFEST_WILDCARD', value.start, message);
  return found;
}

/** Returns true if the loader has no objection. */
function checkModule(manifest: Manifest, key: ManifestKey, value: Value): boolean {
  if (checkWildcard(manifest, key, value)) return false;
  if (!hasWrongExtension(value, MODULE_EXTENSIONS)) return true;
  const message = `${key} names ${show(value)}, which is not a module. Name a .psm1, .dll or .cdxml file.`;
  manifest.report('MANIFEST_FILE_TYPE', value.start, message);
  return false;
}

function checkRootModule(manifest: Manifest, key: ManifestKey): void {
  const value = manifest.get(key);
  if (!value || !checkModule(manifest, key, value)) return;
  const extension = extensionOf(nameOf(value)).toLowerCase();
  if (!extension || ROOT_EXTENSIONS.includes(extension)) return;
  const message = `Test-ModuleManifest rejects ${show(value)} as a root module, though it may import. End the name in one of ${ROOT_EXTENSIONS.join(', ')}.`;
  manifest.report('MANIFEST_ROOT_MODULE_TYPE', value.start, message);
}

function checkLoadedFiles({ table, report }: Manifest, key: ManifestKey, extension: string): void {
  // Unlike other keys, these take '' for the name of a file.
  const list = lookUp(table, key);
  if (list?.kind === 'leaf' && list.value === null) return;
  for (const item of itemsOf(list)) {
    if (!isBlank(item) && !hasWrongExtension(item, [extension])) continue;
    const message = `${key} takes only ${extension} files, not ${show(item)}. For none, write @().`;
    report('MANIFEST_FILE_TYPE', item.start, message);
  }
}

export function checkFiles(manifest: Manifest): void {
  checkRootModule(manifest, 'RootModule');
  checkRootModule(manifest, 'ModuleToProcess');
  for (const item of itemsOf(manifest.get('NestedModules'))) {
    checkModule(manifest, 'NestedModules', lookUp(item, 'ModuleName') ?? item);
  }
  for (const item of itemsOf(manifest.get('RequiredAssemblies'))) {
    checkWildcard(manifest, 'RequiredAssemblies', item);
  }
  for (const [key, extension] of LOADED_FILES) checkLoadedFiles(manifest, key, extension);
}
