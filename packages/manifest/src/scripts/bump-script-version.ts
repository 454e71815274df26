import { bumpVersion, parseDocument } from '@psdata/editor';
import { scanScript } from '@psdata/syntax';
import { applyEdits, errorAt, PSDataError } from '@psdata/text';
import { outputFor, textOf, type Output } from '../input.js';
import type { ManifestOptions } from '../options.js';
import { findScriptInfo, wordsOf, type Word } from './script-info.js';

/** Bumps a manifest that has the script's version, so that both follow the same rules. */
function nextVersion(
  text: string,
  current: Word,
  release: string,
  { onWarning }: ManifestOptions,
): string {
  const [ModuleVersion, ...label] = current.text.split('-');
  const manifest = parseDocument('@{}', { onWarning });
  manifest.set('', { ModuleVersion, PrivateData: { PSData: { Prerelease: label.join('-') } } });
  try {
    return bumpVersion(manifest, release);
  } catch (error) {
    const isInText = error instanceof PSDataError && error.code === 'INVALID_EDIT';
    throw isInText ? errorAt(text, current.start, error.code, error.reason) : error;
  }
}

/**
 * Raises or sets `.VERSION` in a script's `PSScriptInfo` comment, as the editor's `bumpVersion` does
 * in a manifest. Bytes come back in their encoding.
 */
export function bumpScriptVersion<Given extends string | Uint8Array>(
  input: Given,
  release: string,
  options: Pick<ManifestOptions, 'encoding' | 'maxSize' | 'onWarning'> = {},
): { output: Output<Given>; version: string } {
  const text = textOf(input, options);
  const info = findScriptInfo(text, scanScript(text).tokens);
  if (!info) {
    const reason =
      'This script has no <#PSScriptInfo #> comment, which would hold its version. A module has its version in its .psd1 file.';
    throw new PSDataError('NO_MATCH', reason);
  }
  const [current] = wordsOf(text, info, 'VERSION');
  if (!current)
    throw errorAt(
      text,
      info.start,
      'NO_MATCH',
      'This comment has no version. Add a line such as .VERSION 1.0.0.',
    );
  const version = nextVersion(text, current, release, options);
  const edited = applyEdits(text, [{ ...current, text: version }]);
  return { output: outputFor(input, text, edited, options), version };
}
