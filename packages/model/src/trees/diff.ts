import { checkOptions } from '@psdata/text/internal';
import { valueOf } from '../nodes/brand.js';
import type { PSList, PSMap, PSNode } from '../nodes/ps-node.js';
import { nodeOf } from '../nodes/views.js';
import { keyText } from '../values/key-text.js';
import type { ListValue, Value } from '../values/value.js';
import { align } from './align.js';
import { createFingerprint, createItemLabeler } from './fingerprints.js';
import { fieldOf, pairByLabel, pairKeys, type Partners } from './pairing.js';
import { hasItems, keyOption, treeOf } from './tree-of.js';

export interface DiffOptions {
  /** Maps in lists are compared with the one that has the same value under this key, wherever it is. */
  readonly key?: string | undefined;
  /**
   * The order of the items in a list does not count.
   * @defaultValue false
   */
  readonly ignoreOrder?: boolean | undefined;
  /**
   * The case of strings does not count. That of keys never does.
   * @defaultValue false
   */
  readonly ignoreCase?: boolean | undefined;
  /**
   * .NET types count too: `1` differs from `1L`, and `'1.0'` from `[version]'1.0'`.
   * @defaultValue false
   */
  readonly types?: boolean | undefined;
}

/** One difference. `path` is that of `after`, or of `before` for what was removed. */
export type Difference = { readonly path: string } & (
  | { readonly change: 'added'; readonly before?: undefined; readonly after: PSNode }
  | { readonly change: 'removed'; readonly before: PSNode; readonly after?: undefined }
  | { readonly change: 'changed'; readonly before: PSNode; readonly after: PSNode }
);

/**
 * What differs between two values; empty if they are equal. The order of keys never counts, and
 * lists are lined up, so that one inserted item is one difference.
 */
export function diff(before: unknown, after: unknown, options: DiffOptions = {}): Difference[] {
  checkOptions(options);
  const key = keyOption(options.key);
  const fingerprint = createFingerprint(options);
  const labelOf = createItemLabeler(key);
  const differences: Difference[] = [];

  function pairItems(old: ListValue, now: ListValue): Partners {
    const mayMove = (item: Value): boolean => Boolean(options.ignoreOrder || fieldOf(item, key));
    const by = (label: (item: Value) => number | undefined, partners?: Partners): Partners => {
      const labelIfMoving = (item: Value): number | undefined =>
        mayMove(item) ? label(item) : undefined;
      return pairByLabel(old.items.map(labelIfMoving), now.items.map(labelIfMoving), partners);
    };
    // Without a key, a record's first entry is the best guess at which record it is.
    const firstKey = old.items.find((item) => item.kind === 'map')?.keys[0];
    const guess = createItemLabeler(firstKey && keyText(firstKey));
    const guessUnkeyed = (item: Value): number | undefined =>
      fieldOf(item, key) ? undefined : guess(item);
    const partners = by(guessUnkeyed, by(labelOf, by(fingerprint)));

    const fixed = ({ items }: ListValue): { item: Value; index: number }[] =>
      items.flatMap((item, index) => (mayMove(item) ? [] : [{ item, index }]));
    // Equal items get a second turn, since repeats can mislead the first.
    const labels = [fingerprint, fingerprint, guess].map(
      (label) => (entry: { item: Value }) => label(entry.item),
    );
    align(fixed(old), fixed(now), labels, (a, b) => (partners[b.index] = a.index));
    return partners;
  }

  function compareChildren(old: PSList | PSMap, now: PSList | PSMap, partners: Partners): void {
    const kept = new Set(partners);
    let next = 0;
    /** Reports what is gone before an index, and all that is gone directly after. */
    const reportRemoved = (end: number): void => {
      for (; next < old.children.length && (next < end || !kept.has(next)); next++) {
        const gone = old.children[next] as PSNode;
        if (!kept.has(next)) differences.push({ change: 'removed', path: gone.path, before: gone });
      }
    };
    reportRemoved(0);
    now.children.forEach((child, index) => {
      const partner = partners[index];
      if (partner === undefined)
        differences.push({ change: 'added', path: child.path, after: child });
      else {
        compare(old.children[partner] as PSNode, child);
        reportRemoved(partner + 1);
      }
    });
  }

  function pairChildren(old: Value, now: Value): Partners | undefined {
    if (options.types && old.type !== now.type) return undefined;
    if (old.kind === 'map' && now.kind === 'map') return pairKeys(old, now);
    return hasItems(old) && hasItems(now) ? pairItems(old, now) : undefined;
  }

  function compare(old: PSNode, now: PSNode): void {
    if (fingerprint(valueOf(old)) === fingerprint(valueOf(now))) return;
    const partners = pairChildren(valueOf(old), valueOf(now));
    if (partners) compareChildren(old as PSList | PSMap, now as PSList | PSMap, partners);
    else differences.push({ change: 'changed', path: now.path, before: old, after: now });
  }

  compare(nodeOf(treeOf(before)), nodeOf(treeOf(after)));
  return differences;
}
