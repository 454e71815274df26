// Which of PowerShell's readers a file is meant for. Each allows other things.
import { leafText } from '@psdata/rules/internal';
import { visit, type SyntaxTree, type Table } from '@psdata/syntax';
import { segmentsOf } from './manifest/paths.js';
import { looksLikeManifest } from './manifest/recognise.js';

/** The module loader, Import-LocalizedData, or one that the file does not tell. */
export type Loader = 'manifest' | 'localized' | 'unknown';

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
  // So can `my-ca` and `new-ad`, unless the region is the usual one of the language.
  const isUsual = new Intl.Locale(language).maximize().region === region.toUpperCase();
  return isUsual || /^[a-z]+-.*[A-Z\d]$/.test(folder) ? 'specific' : 'neutral';
}

function holdsStringData({ root }: SyntaxTree): boolean {
  let found = false;
  visit(root, (node) => {
    found ||= node.kind === 'command' && /ConvertFrom-StringData$/i.test(node.name);
  });
  return found;
}

export function loaderOf(
  script: SyntaxTree,
  table: Table | undefined,
  {
    file = '',
    manifest,
  }: { readonly file?: string | undefined; readonly manifest?: boolean | undefined },
): Loader {
  if (manifest) return 'manifest';
  const culture = cultureKindOf(segmentsOf(file).at(-2) ?? '');
  if (culture === 'specific') return 'localized';
  const keys = table?.entries.map(({ key }) => (key.kind === 'literal' ? leafText(key) : ''));
  if (manifest !== false && keys && looksLikeManifest(keys, file)) return 'manifest';
  // Import-PowerShellDataFile needs a table.
  return (culture || !table) && holdsStringData(script) ? 'localized' : 'unknown';
}
