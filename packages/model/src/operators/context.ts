import type { PowerShellVersion } from '@psdata/rules';
import { PSDataError } from '@psdata/text';
import { ITEM_COST } from '../types/conversions/context.js';
import { childrenOf, type Value } from '../values/value.js';

export interface OperatorContext {
  readonly version: PowerShellVersion;
  /** Called before memory or much time is taken, with about how many bytes. It throws to refuse. */
  readonly spend: (bytes: number) => void;
}

/** Just under the longest string that V8 can make. It matters only once `maxSize` is raised. */
const MAX_LENGTH = 500_000_000;

export function requireLength(length: number): void {
  if (length > MAX_LENGTH)
    throw new PSDataError('MAX_SIZE', 'The result is too long to hold in memory.');
}

/** Pays for copies of values with all that is in them: they are shared now, but expanded later. */
export function spendOnCopies(
  values: readonly Value[],
  copies: number,
  context: OperatorContext,
): void {
  const pending = [values];
  for (let group = pending.pop(); group; group = pending.pop()) {
    let size = group.length * ITEM_COST;
    for (const value of group) {
      if (value.kind !== 'leaf')
        pending.push(childrenOf(value), value.kind === 'map' ? value.keys : []);
      else if (typeof value.value === 'string') size += value.value.length;
    }
    context.spend(size * copies);
  }
}
