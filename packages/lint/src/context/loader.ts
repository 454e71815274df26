// Which of PowerShell's readers a file is meant for. Each allows other things.
import { leafText } from '@psdata/rules/internal';
import type { Command, Script, Table } from '@psdata/syntax';
import { dataCommandOf, metadataCommandOf } from '@psdata/syntax/internal';
import { segmentsOf } from '../manifest/paths.js';
import { looksLikeManifest } from '../manifest/recognise.js';
import type { CheckOptions } from '../options.js';
import { isInside } from '../rule.js';
import type { SoundSyntax } from './sound-syntax.js';

/** The module loader, Import-LocalizedData, the Metadata module, the start of a remote session, or one that the file does not tell. */
export type Loader = 'manifest' | 'localized' | 'metadata' | 'session' | 'unknown';

function isNamed(code: string, type: 'language' | 'region'): boolean {
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;
}

/** `fr-FR` and `zh-Hans` can hardly be anything else, but `it` and `hr` can. */
export function cultureKindOf(folder: string): 'specific' | 'neutral' | undefined {
  const [, language, script, region] =
    /^([a-z]{2,3})(-(?:Han[st]|Latn|Cyrl|Arab))?(?:-([a-z]{2}|\d{3}))?$/i.exec(folder) ?? [];
  if (!language || !isNamed(language.toLowerCase(), 'language')) return undefined;
  if (!region) return script ? 'specific' : 'neutral';
  if (!isNamed(region.toUpperCase(), 'region')) return undefined;
  // `my-ca` and `new-ad` may be plain words, unless the region is the usual one of the language.
  const isUsual = new Intl.Locale(language).maximize().region === region.toUpperCase();
  return isUsual || /^[a-z]+-.*[A-Z\d]$/.test(folder) ? 'specific' : 'neutral';
}

/** The file's first table. `parsed` is the tree with its damage, since the key of a damaged entry is still a clue. */
export function mainTableOf(parsed: Script, { nodesOf }: SoundSyntax): Table | undefined {
  const [first] = parsed.statements;
  return first?.kind === 'table' ? first : nodesOf('table')[0];
}

export function keysOf(table: Table | undefined): string[] {
  return table?.entries.map(({ key }) => (key.kind === 'literal' ? leafText(key) : '')) ?? [];
}

export function loaderOf(
  table: Table | undefined,
  { nodesOf }: SoundSyntax,
  { file = '', manifest }: CheckOptions,
): Loader {
  if (manifest) return 'manifest';
  const culture = cultureKindOf(segmentsOf(file).at(-2) ?? '');
  if (culture === 'specific') return 'localized';
  if (manifest !== false && table && looksLikeManifest(keysOf(table), file)) return 'manifest';
  if (/\.ps[sr]c$/i.test(file)) return 'session';
  // Import-PowerShellDataFile passes over a command that stands beside its table.
  const counts = (command: Command): boolean =>
    !table || isInside(command, table) || isInside(table, command);
  if (nodesOf('command').filter(metadataCommandOf).some(counts)) return 'metadata';
  const hasStringData = nodesOf('command').map(dataCommandOf).includes('ConvertFrom-StringData');
  // Import-PowerShellDataFile needs a table.
  return (culture || !table) && hasStringData ? 'localized' : 'unknown';
}
