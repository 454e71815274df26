import { parseNode } from '@psdata/reader';
import { errorAt } from '@psdata/text';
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
  if (table?.kind === 'map') return loadManifest(table);
  throw errorAt(text, root.range?.start ?? 0, 'INVALID_MANIFEST', 'A manifest must give a table.');
}
