import { foldCase, leafText } from '@psdata/rules/internal';
import type { Value } from './value.js';

/** A key as text. Keys that are collections are rare, and go by their type. */
export function keyText(key: Value): string {
  return key.kind === 'leaf' ? leafText(key) : key.type;
}

/** Equal for keys that PowerShell's parser calls duplicates: `Size` and `size`, `1` and `'1'`. */
export function keyIdentity(key: Value): string {
  return foldCase(keyText(key));
}
