import { showKey, stringLeaf } from '@psdata/model/internal';
import { cultureCollisionReason, findCultureCollision } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';

/** Throws if Import-PowerShellDataFile would take two of a table's keys for one. */
export function refuseCultureCollisions(keys: readonly string[]): void {
  const shown = findCultureCollision(keys)?.map((key) => showKey(stringLeaf(key)));
  if (shown) throw new PSDataError('DUPLICATE_KEY', cultureCollisionReason(shown));
}
