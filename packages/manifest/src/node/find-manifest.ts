import { parseDocument } from '@psdata/editor';
import { PSDataError } from '@psdata/text';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareVersions } from '../dependencies/version-ranges.js';

const VERSION = /^\d+(\.\d+){1,3}$/;

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function dataFilesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /\.psd1$/i.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

function fileNamed(module: string, folder: string): string | undefined {
  const name = `${module}.psd1`;
  const files = dataFilesIn(folder).filter(
    (file) => basename(file).toLowerCase() === name.toLowerCase(),
  );
  return files.find((file) => basename(file) === name) ?? files[0];
}

/** A file that cannot be read may be the manifest, and must not be passed over for another. */
function mayBeManifest(file: string): boolean {
  try {
    return parseDocument(readFileSync(file)).has('ModuleVersion');
  } catch (error) {
    if (error instanceof PSDataError) return true;
    throw error;
  }
}

/** Where PowerShell looks: `Kiln/Kiln.psd1`, or `Kiln/1.0/Kiln.psd1` with the highest version. */
function installedManifest(folder: string): string | undefined {
  const full = resolve(folder);
  const module = basename(VERSION.test(basename(full)) ? dirname(full) : full);
  const versions = readdirSync(folder)
    .filter((name) => VERSION.test(name) && isFolder(join(folder, name)))
    .sort((a, b) => compareVersions(b, a));
  return [folder, ...versions.map((version) => join(folder, version))]
    .map((place) => fileNamed(module, place))
    .find((file) => file !== undefined);
}

/** The manifest of the module in a folder. Any other path is returned as it is. */
export function findManifest(path: string | URL): string {
  const folder = typeof path === 'string' ? path : fileURLToPath(path);
  if (!isFolder(folder)) return folder;
  const installed = installedManifest(folder);
  if (installed !== undefined) return installed;
  // A checkout, or its src folder, is seldom named after the module.
  const files = dataFilesIn(folder).filter(mayBeManifest);
  if (files[0] !== undefined && files.length === 1) return files[0];
  const reason = files.length
    ? `This folder has several manifests: ${files.map((file) => basename(file)).join(', ')}. Name one.`
    : 'This folder has no module manifest. Name a file, or the folder that holds the manifest.';
  throw new PSDataError('INVALID_MANIFEST', reason, { file: folder });
}
