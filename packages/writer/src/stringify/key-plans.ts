import { showKey, stringLeaf } from '@psdata/model/internal';
import { isBareKey } from '@psdata/rules';
import {
  cultureCollisionReason,
  findCultureCollision,
  isAscii,
  sortedKeyOrder,
  STRING,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { nameOf, refuseDuplicates, type Key } from './keys.js';
import { formatLeaf } from './leaves.js';
import type { WriterSettings } from './options.js';
import type { Marks } from './punctuation.js';

/** How to write a map's keys, once they are known to be valid and distinct. */
export interface KeyPlan {
  readonly keys: readonly Key[];
  /** The indexes in the order of writing, if that is not their own. */
  readonly order: readonly number[] | undefined;
  /** Each key as it is written, in the order of writing. */
  readonly texts: readonly string[];
  readonly equals: string;
  /** A cache of `entryPrefixes`, which holds while the punctuation is still `marks`. */
  prefixes: readonly string[];
  marks: Marks | undefined;
}

const MAX_FIRST_KEYS = 1024;
const MAX_PLANS_PER_FIRST_KEY = 8;

export function sortedOrder(keys: readonly Key[]): number[] {
  return sortedKeyOrder(
    keys.map((key) => ({ text: nameOf(key), type: typeof key === 'string' ? STRING : key.type })),
  );
}

/** Throws if Import-PowerShellDataFile would take two of a table's keys for one. */
function refuseCultureCollisions(keys: readonly string[]): void {
  const shown = findCultureCollision(keys)?.map((key) => showKey(stringLeaf(key)));
  if (shown) throw new PSDataError('DUPLICATE_KEY', cultureCollisionReason(shown));
}

function planKeys(keys: readonly Key[], settings: WriterSettings): KeyPlan {
  const { ascii, quote, quoteKeys, expandDepth, languageMode, sortKeys } = settings;
  refuseDuplicates(keys);
  const needsQuotes = (key: Key): boolean =>
    typeof key === 'string' && (!isBareKey(key) || (ascii && !isAscii(key)));
  const quoteAll = quoteKeys === 'always' || (quoteKeys === 'consistent' && keys.some(needsQuotes));
  const formatted = keys.map((key) => {
    if (typeof key !== 'string') return formatLeaf(key, { ...settings, explicit: false });
    return quoteAll || needsQuotes(key) ? quote(key) : key;
  });
  if (languageMode === 'restricted') {
    // A key of another type is a string too, once it is substituted.
    const isString = (key: Key, index: number): boolean =>
      typeof key === 'string' || /^['"]/.test(formatted[index] as string);
    refuseCultureCollisions(keys.filter(isString).map(nameOf));
  }
  const order = sortKeys ? sortedOrder(keys) : undefined;
  const texts = order?.map((index) => formatted[index] as string) ?? formatted;
  const equals = expandDepth < 0 ? '=' : ' = ';
  return { keys, order, texts, equals, prefixes: [], marks: undefined };
}

function sameKeys(a: readonly Key[], b: readonly Key[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Records repeat their keys, so a list of keys is checked and formatted once. */
export function createKeyPlanner(settings: WriterSettings): (keys: readonly Key[]) => KeyPlan {
  const plans = new Map<Key | undefined, KeyPlan[]>();
  return (keys) => {
    const candidates = plans.get(keys[0]) ?? [];
    for (const plan of candidates) if (sameKeys(plan.keys, keys)) return plan;
    const plan = planKeys(keys, settings);
    if (plans.size >= MAX_FIRST_KEYS) plans.clear();
    plans.set(keys[0], [plan, ...candidates].slice(0, MAX_PLANS_PER_FIRST_KEY));
    return plan;
  };
}

/** For each entry, all that stands between the previous value and its own. */
export function entryPrefixes(plan: KeyPlan, marks: Marks, align: boolean): readonly string[] {
  if (plan.marks === marks) return plan.prefixes;
  const { texts, equals } = plan;
  const width = align ? texts.reduce((most, { length }) => Math.max(most, length), 0) : 0;
  plan.marks = marks;
  // Joined text is quicker to reuse. Padding is left in pieces, since it may be far beyond maxSize.
  return (plan.prefixes = texts.map((key, place) => {
    const mark = place ? marks.between : marks.open;
    return align ? mark + key.padEnd(width) + equals : [mark, key, equals].join('');
  }));
}
