import { parseNode } from '@psdata/reader';
import { errorAt, PSDataError } from '@psdata/text';
import { textOf } from './input.js';
import { itemsOf, loaderFaults, loadManifest } from './loader.js';
import type { ModuleManifest } from './module-manifest.js';
import type { ManifestOptions } from './options.js';

/**
 * Reads a module manifest as PowerShell's loader does, and throws if that would refuse it. The files
 * and modules that it names need not exist.
 */
export function parseManifest(
  input: string | Uint8Array,
  options: ManifestOptions = {},
): ModuleManifest {
  const text = textOf(input, options);
  const root = parseNode(text, { ...options, languageMode: 'restricted' });
  const [fault] = loaderFaults(text, options);
  if (fault) throw errorAt(text, fault.offset, 'INVALID_MANIFEST', fault.message);
  const [table] = itemsOf(root);
  try {
    const manifest = table?.kind === 'map' ? loadManifest(table) : undefined;
    if (manifest?.ModuleVersion) return manifest;
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    throw errorAt(text, error.offset ?? 0, 'INVALID_MANIFEST', error);
  }
  const reason = 'A manifest must give a table with a ModuleVersion.';
  throw errorAt(text, root.range?.start ?? 0, 'INVALID_MANIFEST', reason);
}
