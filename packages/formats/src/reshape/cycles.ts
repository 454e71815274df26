import type { Value } from '@psdata/model/internal';
import type { Warning } from '@psdata/text';
import { DEPTH_CEILING, depthError, excerpt } from '@psdata/text/internal';
import { expansionError, ownSize } from '../shared/expansion.js';
import { hasItems } from '../shared/pipeline.js';
import { withChildren, withTextKeys } from './children.js';
import { References, type Tangle } from './references.js';

// The ways through objects that refer to one another can be exponentially many. A record is written
// by all of them only while it grows no more than this.
const MOST_GROWTH = 8;
const SPARE_VALUES = 1000;
const LONGEST_WAY = 32;

const REPEATS_OMITTED: Warning = {
  code: 'INPUT_SKIPPED',
  message:
    'Some objects refer to one another in too many ways to write out. Each is written once in a record, where it is nearest, and the other references to it are left out.',
};

/** Whether to write a value that leads to a cycle. It is not inside itself. */
type Admits = (value: Value) => boolean;

/** Leaves out each reference to an object around it, and puts its text for a key that is an object. */
export class Unfolding {
  readonly #maxSize: number;
  readonly #warn: (warning: Warning) => void;
  readonly #references = new References();
  /** What each shared value that leads to no cycle becomes. It stays shared. */
  readonly #plainCopies = new Map<Value, Value>();
  readonly #ancestors: Value[] = [];
  readonly #entered = new Set<Value>();
  #repeatedSize = 0;
  #copied = 0;
  #depth = 0;

  constructor(maxSize: number, warn: (warning: Warning) => void) {
    this.#maxSize = maxSize;
    this.#warn = warn;
  }

  /** Each item of a list is a record. */
  ofRoot(root: Value): Value {
    if (!hasItems(root)) return this.ofRecord(root);
    this.#ancestors.push(root);
    return withChildren(root, (item) => (item === root ? undefined : this.ofRecord(item)));
  }

  ofRecord(record: Value): Value {
    if (record.shared && !this.#references.leadsToCycle(record)) return this.#plainCopy(record);
    const [repeatedSize, copied] = [this.#repeatedSize, this.#copied];
    let tangle: Tangle | undefined;
    let owners: Map<Value, Value> | undefined;
    const tree = this.#enter(record, () => {
      tangle ??= this.#references.tangleOf(record);
      const isLarge = this.#copied - copied > MOST_GROWTH * tangle.size + SPARE_VALUES;
      if (isLarge || this.#ancestors.length > LONGEST_WAY) owners = tangle.owners;
      return !owners;
    });
    if (!owners) return tree;
    this.#repeatedSize = repeatedSize;
    return this.#byShortestWays(record, owners);
  }

  #byShortestWays(record: Value, owners: Map<Value, Value>): Value {
    return this.#enter(record, (value) => {
      if (owners.get(value) === this.#ancestors.at(-1)) return owners.delete(value);
      this.#warn(REPEATS_OMITTED);
      return false;
    });
  }

  #enter(value: Value, admits: Admits): Value {
    const isRepeat = this.#entered.has(value);
    if (value.shared) this.#entered.add(value);
    this.#ancestors.push(value);
    const tree = this.#copy(value, admits, isRepeat);
    this.#ancestors.pop();
    return tree;
  }

  #plainCopy(value: Value): Value {
    const copied = this.#copied;
    const copy = this.#plainCopies.get(value) ?? this.#copy(value, () => true, false);
    this.#plainCopies.set(value, copy);
    this.#copied = copied;
    return copy;
  }

  #copy(value: Value, admits: Admits, isRepeat: boolean): Value {
    this.#copied++;
    if (isRepeat && (this.#repeatedSize += ownSize(value)) > this.#maxSize)
      throw expansionError(this.#maxSize);
    if (value.kind === 'leaf' && !value.extra) return value;
    if (++this.#depth > DEPTH_CEILING + 1) throw depthError(DEPTH_CEILING);
    const copy = withChildren(value, (child) => {
      if (!child.shared) return this.#copy(child, admits, isRepeat);
      if (!this.#references.leadsToCycle(child)) return this.#plainCopy(child);
      const isWanted = !this.#ancestors.includes(child) && admits(child);
      return isWanted ? this.#enter(child, admits) : undefined;
    });
    this.#depth--;
    return withTextKeys(copy, this.#textOfKey);
  }

  readonly #textOfKey = (key: Value): string | undefined => {
    if (key.kind === 'leaf') return undefined;
    const type = key.extra?.typeNames?.[0] ?? key.type;
    const message = `A key that is an object (${excerpt(type)}) is written as its text, without its properties.`;
    this.#warn({ code: 'KEY_AS_TEXT', message });
    return key.extra?.text ?? type;
  };
}
