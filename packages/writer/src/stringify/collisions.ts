import { showKey, stringLeaf } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';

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
export function refuseCultureCollisions(keys: readonly string[]): void {
  if (keys.length < 2 || !keys.some((key) => /[^ -~]/.test(key))) return;
  const order = (collator ??= new Intl.Collator('en', { sensitivity: 'accent' }));
  const sorted = keys
    .map((key) => ({ key, marked: markKanaAndWidth(key) }))
    .sort((a, b) => order.compare(a.marked, b.marked));
  sorted.reduce((previous, next) => {
    if (order.compare(previous.marked, next.marked)) return next;
    const [first, second] = [previous, next].map(({ key }) => showKey(stringLeaf(key)));
    throw new PSDataError(
      'DUPLICATE_KEY',
      `The keys ${first} and ${second} are the same key to Import-PowerShellDataFile, which ignores invisible characters and variant forms. Rename or remove one.`,
    );
  });
}
