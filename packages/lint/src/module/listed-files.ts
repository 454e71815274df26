import type { Files } from '../files.js';
import type { EvaluatedManifest, KeyedValue } from '../manifest/evaluate.js';
import { MODULE_EXTENSIONS, moduleFilesOf } from '../manifest/files.js';
import { folderOf } from '../manifest/paths.js';
import { stringOf } from '../manifest/values.js';
import { findFile, type Found } from './find-file.js';

function addedExtensions({ key: { holds, extension } }: KeyedValue): readonly string[] {
  if (holds === 'file') return extension === undefined ? [] : [extension];
  return holds === 'assembly' ? ['.dll'] : MODULE_EXTENSIONS;
}

/** Looks for each file that a manifest names. `file` is the manifest's own path. */
export function findListedFiles(
  manifest: EvaluatedManifest,
  files: Files,
  file: string,
): (KeyedValue & { found: Found })[] {
  return [...moduleFilesOf(manifest), ...manifest.valuesOf('assembly', 'file')]
    .filter(({ value }) => stringOf(value))
    .map((listed) => ({
      ...listed,
      found: findFile(files, folderOf(file), stringOf(listed.value), addedExtensions(listed)),
    }));
}
