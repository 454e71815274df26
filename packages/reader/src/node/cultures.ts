/** The Chinese cultures whose parent in .NET is a script, which their names leave out. */
const SCRIPT_PARENTS: Partial<Record<string, string>> = {
  'zh-CN': 'zh-Hans',
  'zh-SG': 'zh-Hans',
  'zh-HK': 'zh-Hant',
  'zh-MO': 'zh-Hant',
  'zh-TW': 'zh-Hant',
};

/** A culture and its parents, as `de-AT` and `de`. The invariant culture, `''`, has none. */
export function cultureLineage(culture: string): string[] {
  if (culture === '') return [];
  return [culture, ...cultureLineage(SCRIPT_PARENTS[culture] ?? culture.replace(/-?[^-]*$/, ''))];
}

export function systemCulture(): string {
  return new Intl.Locale(new Intl.DateTimeFormat().resolvedOptions().locale).baseName;
}

/** They are the system's, whichever culture's file is read. */
export function cultureVariables(): Record<string, string> {
  const culture = systemCulture();
  return { PSCulture: culture, PSUICulture: culture };
}
