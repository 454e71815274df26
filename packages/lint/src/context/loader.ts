// Which of PowerShell's readers a file is meant for. Each allows other things.
import { leafText } from '@psdata/rules/internal';
import type { Command, Script } from '@psdata/syntax';
import { dataCommandOf, metadataCommandOf } from '@psdata/syntax/internal';
import { segmentsOf } from '../manifest/paths.js';
import { looksLikeManifest } from '../manifest/recognise.js';
import type { CheckOptions } from '../options.js';
import { isInside } from '../rule.js';
import type { SoundSyntax } from './sound-syntax.js';

/** The module loader, Import-LocalizedData, the Metadata module, or one that the file does not tell. */
export type Loader = 'manifest' | 'localized' | 'metadata' | 'unknown';

function isNamed(code: string, type: 'language' | 'region'): boolean {
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;
}

/** `fr-FR` and `zh-Hans` can hardly be anything else, but `it` and `hr` can. */
function cultureKindOf(folder: string): 'specific' | 'neutral' | undefined {
  const [, language, script, region] =
    /^([a-z]{2,3})(-(?:Han[st]|Latn|Cyrl|Arab))?(?:-([a-z]{2}|\d{3}))?$/i.exec(folder) ?? [];
  if (!language || !isNamed(language.toLowerCase(), 'language')) return undefined;
  if (!region) return script ? 'specific' : 'neutral';
  if (!isNamed(region.toUpperCase(), 'region')) return undefined;
  // `my-ca` and `new-ad` may be plain words, unless the region is the usual one of the language.
  const isUsual = new Intl.Locale(language).maximize().region === region.toUpperCase();
  return isUsual || /^[a-z]+-.*[A-Z\d]$/.test(folder) ? 'specific' : 'neutral';
}

/** `parsed` is the tree with its damage, since the key of a damaged entry is still a clue. */
export function loaderOf(
  parsed: Script,
  { nodesOf }: SoundSyntax,
  { file = '', manifest }: CheckOptions,
): Loader {
  if (manifest) return 'manifest';
  const culture = cultureKindOf(segmentsOf(file).at(-2) ?? '');
  if (culture === 'specific') return 'localized';
  const [first] = parsed.statements;
  const table = first?.kind === 'table' ? first : nodesOf('table')[0];
  const keys = table?.entries.map(({ key }) => (key.kind === 'literal' ? leafText(key) : ''));
  if (manifest !== false && keys && looksLikeManifest(keys, file)) return 'manifest';
  // Import-PowerShellDataFile passes over a command that stands beside its table.
  const counts = (command: Command): boolean =>
    !table || isInside(command, table) || isInside(table, command);
  if (nodesOf('command').filter(metadataCommandOf).some(counts)) return 'metadata';
  const hasStringData = nodesOf('command').map(dataCommandOf).includes('ConvertFrom-StringData');
  // Import-PowerShellDataFile needs a table.
  return (culture || !table) && hasStringData ? 'localized' : 'unknown';
}
