// What Import-PowerShellDataFile demands of a table, beyond what the language does.

/** The most that it takes without `-SkipLimitCheck`: keys in one table, and nodes in all. */
export const DATA_FILE_LIMITS = { keys: 500, nodes: 4999 } as const;

let collator: Intl.Collator | undefined;

/** Katakana, and the wide and narrow forms, that .NET keeps apart and the collator does not. */
const KEPT_APART =
  /[\u30a1-\u30fa\uff01-\uff3b\uff3d-\uff5e\uff61-\uff6f\uff71-\uff9d\uffa0-\uffe6]/g;

function markKanaAndWidth(key: string): string {
  const mark = (form: string): string => `\u{10fffd}${form.toUpperCase().charCodeAt(0)}`;
  return key.normalize('NFD').replace(KEPT_APART, mark);
}

/**
 * Import-PowerShellDataFile compares keys by culture, which skips control and format characters
 * and takes `é` for `e` with an accent, and `²` for `2`. It fails on a table with two such keys.
 */
export function findCultureCollision(keys: readonly string[]): [string, string] | undefined {
  if (keys.length < 2 || !keys.some((key) => /[^ -~]/.test(key))) return undefined;
  const order = (collator ??= new Intl.Collator('en', { sensitivity: 'accent' }));
  const sorted = keys
    .map((key) => ({ key, marked: markKanaAndWidth(key) }))
    .sort((a, b) => order.compare(a.marked, b.marked));
  for (const [index, next] of sorted.entries()) {
    const previous = sorted[index - 1];
    if (previous && !order.compare(previous.marked, next.marked)) return [previous.key, next.key];
  }
  return undefined;
}

/** Takes the two keys as they are to be shown. */
export function cultureCollisionReason(shown: readonly string[]): string {
  return `The keys ${shown.join(' and ')} are the same key to Import-PowerShellDataFile, which ignores invisible characters and variant forms. Rename or remove one.`;
}
