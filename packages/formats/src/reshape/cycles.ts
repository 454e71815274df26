import type { Value } from '@psdata/model/internal';
import type { Warning } from '@psdata/text';
import { DEPTH_CEILING, depthError, excerpt } from '@psdata/text/internal';
import { expansionError, ownSize } from '../shared/expansion.js';
import { withChildren, withTextKeys } from './children.js';
import { Circles, type Circle } from './circles.js';

// The ways through a circle can be exponentially many. These bound what is written out in full.
const COPIES_PER_MEMBER = 4;
const SPARE_COPIES = 100;
const LONGEST_WAY = 32;

const REPEATS_OMITTED: Warning = {
  code: 'INPUT_SKIPPED',
  message:
    'Some objects refer to one another in too many ways to write out. Each is written once, where it is nearest, and the other references to it are left out.',
};

type Follow = (target: Value) => Value | undefined;

/** Makes a tree of one record. */
class Unfolding {
  readonly #maxSize: number;
  readonly #warn: (warning: Warning) => void;
  readonly #circles = new Circles();
  /** What a shared value becomes when it is reached from outside its circle, wherever that is. */
  readonly #trees = new Map<Value, Value>();
  readonly #entered = new Set<Circle>();
  #repeatedSize = 0;
  #depth = 0;

  constructor(maxSize: number, warn: (warning: Warning) => void) {
    this.#maxSize = maxSize;
    this.#warn = warn;
  }

  treeOf(value: Value): Value {
    if (!value.shared) return this.#copy(value, (target) => this.treeOf(target), false);
    let tree = this.#trees.get(value);
    if (tree) return tree;
    const circle = this.#circles.of(value);
    tree = this.#byEveryWay(value, circle) ?? this.#byShortestWays(value, circle);
    this.#entered.add(circle);
    this.#trees.set(value, tree);
    return tree;
  }

  /** Leaves out only what refers to an object around it. Undefined if that is too much. */
  #byEveryWay(entry: Value, circle: Circle): Value | undefined {
    let spare = COPIES_PER_MEMBER * circle.size + SPARE_COPIES;
    const tree = this.#unfold(entry, circle, (_, ancestors) => {
      if (ancestors.length > LONGEST_WAY) spare = 0;
      return --spare >= 0;
    });
    return spare >= 0 ? tree : undefined;
  }

  #byShortestWays(entry: Value, circle: Circle): Value {
    const owners = this.#circles.nearestOwners(entry);
    return this.#unfold(entry, circle, (member, ancestors) => {
      if (owners.get(member) === ancestors.at(-1)) return owners.delete(member);
      this.#warn(REPEATS_OMITTED);
      return false;
    });
  }

  #unfold(
    entry: Value,
    circle: Circle,
    admits: (member: Value, ancestors: readonly Value[]) => boolean,
  ): Value {
    const ancestors: Value[] = [];
    const isRepeat = this.#entered.has(circle);
    const follow: Follow = (target) => {
      if (this.#circles.of(target) !== circle) return this.treeOf(target);
      return ancestors.includes(target) || !admits(target, ancestors) ? undefined : enter(target);
    };
    const enter = (member: Value): Value => {
      ancestors.push(member);
      const tree = this.#copy(member, follow, isRepeat);
      ancestors.pop();
      return tree;
    };
    return enter(entry);
  }

  /** `follow` deals with the shared values inside. */
  #copy(value: Value, follow: Follow, isRepeat: boolean): Value {
    if (isRepeat && (this.#repeatedSize += ownSize(value)) > this.#maxSize)
      throw expansionError(this.#maxSize);
    if (value.kind === 'leaf' && !value.extra) return value;
    if (++this.#depth > DEPTH_CEILING + 1) throw depthError(DEPTH_CEILING);
    const copy = withChildren(value, (child) =>
      child.shared ? follow(child) : this.#copy(child, follow, isRepeat),
    );
    this.#depth--;
    return withTextKeys(copy, this.#keyText);
  }

  readonly #keyText = (key: Value): string | undefined => {
    if (key.kind === 'leaf') return undefined;
    const type = key.extra?.typeNames?.[0] ?? key.type;
    const message = `A key that is an object (${excerpt(type)}) is written as its text, without its properties.`;
    this.#warn({ code: 'KEY_AS_TEXT', message });
    return key.extra?.text ?? type;
  };
}

/** A record without its references to the objects around them, and with text for keys that are objects. */
export function omitCycles(
  record: Value,
  maxSize: number,
  warn: (warning: Warning) => void,
): Value {
  return new Unfolding(maxSize, warn).treeOf(record);
}
