import { foldCase } from '@psdata/rules/internal';

/** A file with more spellings than this is one huge table, whose keys do not come again. */
const MOST_SPELLINGS = 10_000;

/** Shared by all the spellings that PowerShell takes for one key. */
interface Identity {
  /** The last table in which it was met, and where in that table. */
  table: number;
  index: number;
}

export interface KnownKey {
  readonly text: string;
  readonly identity: Identity;
  /** Whether every object has a property of this name, such as `__proto__`. */
  readonly isInherited: boolean;
  /** The bare key that last followed this one. */
  next: KnownKey | undefined;
}

/** Finds duplicate keys. Files repeat their keys, so each spelling is folded only once. */
export class KeyIndex {
  readonly #keys = new Map<string, KnownKey>();
  readonly #identities = new Map<string, Identity>();
  #table = 0;

  get(text: string): KnownKey {
    let key = this.#keys.get(text);
    if (!key) {
      const folded = foldCase(text);
      const identity = this.#identities.get(folded) ?? { table: 0, index: 0 };
      this.#identities.set(folded, identity);
      key = { text, identity, isInherited: text in Object.prototype, next: undefined };
      if (this.#keys.size < MOST_SPELLINGS) this.#keys.set(text, key);
    }
    return key;
  }

  /** Starts on the keys of another table. They must be met with no other table's in between. */
  startTable(): void {
    this.#table++;
  }

  /** Returns the index at which this key was first met in the table. */
  meet({ identity }: KnownKey, index: number): number {
    if (identity.table === this.#table) return identity.index;
    identity.table = this.#table;
    return (identity.index = index);
  }
}
