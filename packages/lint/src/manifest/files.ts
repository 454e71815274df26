// The names of the files that a manifest lists. Whether they exist is a matter of the machine.
import type { Value } from '@psdata/model/internal';
import type { EvaluatedManifest, KeyedValue } from './evaluate.js';
import { extensionOf } from './paths.js';
import { lookUp, stringOf } from './values.js';

export const ROOT_EXTENSIONS = ['.psm1', '.dll', '.cdxml', '.exe'];
/** A workflow in `.xaml` loads only in Windows PowerShell. */
export const MODULE_EXTENSIONS = [...ROOT_EXTENSIONS, '.ps1', '.psd1', '.xaml'];

/**
 * The loader adds an extension that is left out, so `Kiln.Core` may well mean `Kiln.Core.psm1`.
 * Only these endings are sure to be meant as extensions.
 */
const SURE_EXTENSION = /^\.(ps[dm]?1?|pms1|ps1m|ps1xml|dll|exe|txt|md|xml|json|bat|cmd|sh|cs|zip)$/;

export function hasWrongExtension(value: Value, allowed: readonly string[]): boolean {
  const extension = extensionOf(stringOf(value));
  return SURE_EXTENSION.test(extension) && !allowed.includes(extension);
}

export function hasWildcard(value: Value): boolean {
  return /[*?[\]]/.test(stringOf(value).replace(/`[^]/g, ''));
}

/** The names of the root module and the nested ones. A nested one may be a table with its name. */
export function moduleFilesOf({ valuesOf }: EvaluatedManifest): KeyedValue[] {
  return valuesOf('root-module', 'nested-module').map(({ key, value }) => ({
    key,
    value: (key.isList && lookUp(value, 'ModuleName')) || value,
  }));
}

export function hasTwoRootModules({ valuesOf }: EvaluatedManifest): boolean {
  return valuesOf('root-module').filter(({ value }) => stringOf(value)).length > 1;
}
