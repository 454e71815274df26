// A circle is a set of objects that all lead to one another: a strongly connected component.
import type { Value } from '@psdata/model/internal';
import { DEPTH_CEILING, depthError } from '@psdata/text/internal';
import { withChildren } from './children.js';

export interface Circle {
  size: number;
}

interface Reference {
  readonly target: Value;
  readonly isHidden: boolean;
}

/** The shared values that a value leads to without passing another. Only they can close a cycle. */
function referencesOf(value: Value, found: Reference[] = [], isInHidden = false): Reference[] {
  withChildren(value, (child, isHidden) => {
    if (child.shared) found.push({ target: child, isHidden: isHidden || isInHidden });
    else if (child.kind !== 'leaf' || child.extra)
      referencesOf(child, found, isHidden || isInHidden);
    return child;
  });
  return found;
}

/** Finds the circle of each shared value that it is asked about, by Tarjan's algorithm. */
export class Circles {
  readonly #circles = new Map<Value, Circle>();
  readonly #open: Value[] = [];
  readonly #places = new Map<Value, number>();

  of(value: Value): Circle {
    if (!this.#circles.has(value)) this.#explore(value, 0);
    return this.#circles.get(value) as Circle;
  }

  /** For each other member of the circle, the member that refers to it on a shortest way from `entry`. */
  nearestOwners(entry: Value): Map<Value, Value> {
    const circle = this.of(entry);
    const owners = new Map<Value, Value>();
    // A hidden property is a last resort, or most formats would not show the member at all.
    const visible: [target: Value, owner: Value][] = [[entry, entry]];
    const hidden: typeof visible = [];
    for (let inVisible = 0, inHidden = 0; inVisible < visible.length || inHidden < hidden.length;) {
      const next = inVisible < visible.length ? visible[inVisible++] : hidden[inHidden++];
      const [member, owner] = next as [Value, Value];
      if (owners.has(member)) continue;
      owners.set(member, owner);
      for (const { target, isHidden } of referencesOf(member))
        if (this.of(target) === circle) (isHidden ? hidden : visible).push([target, member]);
    }
    return owners;
  }

  /** Gives the earliest place among the open values that this one leads to. */
  #explore(value: Value, depth: number): number {
    if (depth > DEPTH_CEILING) throw depthError(DEPTH_CEILING);
    const place = this.#open.push(value) - 1;
    this.#places.set(value, place);
    let earliest = place;
    for (const { target } of referencesOf(value)) {
      if (this.#circles.has(target)) continue;
      earliest = Math.min(earliest, this.#places.get(target) ?? this.#explore(target, depth + 1));
    }
    if (earliest === place) {
      const circle = { size: this.#open.length - place };
      for (const member of this.#open.splice(place)) this.#circles.set(member, circle);
    }
    return earliest;
  }
}
