import { PSDataError } from '@psdata/text';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { checkCall } from '../input.js';
import type { ModuleManifest } from '../module-manifest.js';
import { inFolder, type ManifestOptions } from '../options.js';
import { parseManifest } from '../parse-manifest.js';
import { findManifest } from './find-manifest.js';

/** As `parseManifest`, from a manifest's file or its module's folder, which is `$PSScriptRoot`. */
export function readManifest(path: string | URL, options: ManifestOptions = {}): ModuleManifest {
  checkCall('', options);
  const file = findManifest(path);
  try {
    return parseManifest(readFileSync(file), inFolder(options, dirname(resolve(file))));
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    throw new PSDataError(error.code, error, Object.assign({ file }, error));
  }
}
