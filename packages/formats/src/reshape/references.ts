// The graph of a value's shared values. Only they can be met twice, and so close a cycle.
import type { Value } from '@psdata/model/internal';
import { DEPTH_CEILING, depthError } from '@psdata/text/internal';
import { withChildren } from './children.js';

/** What a value holds, as far as the next shared values. */
interface Content {
  /** How many values that is. */
  size: number;
  readonly targets: Value[];
  /** The targets that are in hidden properties. */
  readonly hiddenTargets: Value[];
}

function addContent(value: Value, content: Content, isInHidden: boolean): Content {
  withChildren(value, (child, isHidden) => {
    content.size++;
    const hides = isHidden || isInHidden;
    if (child.shared) (hides ? content.hiddenTargets : content.targets).push(child);
    else if (child.kind !== 'leaf' || child.extra) addContent(child, content, hides);
    return child;
  });
  return content;
}

function contentOf(value: Value): Content {
  return addContent(value, { size: 1, targets: [], hiddenTargets: [] }, false);
}

/** The values in a record that lead to a cycle. */
export interface Tangle {
  /** How many values they and the record hold, each counted once. */
  readonly size: number;
  /** For each, the one that refers to it on a shortest way from the record. */
  readonly owners: Map<Value, Value>;
}

export class References {
  readonly #leadsToCycle = new Map<Value, boolean>();

  leadsToCycle(value: Value, depth = 0): boolean {
    const known = this.#leadsToCycle.get(value);
    if (known !== undefined) return known;
    if (depth > DEPTH_CEILING) throw depthError(DEPTH_CEILING);
    // Whatever meets it before the search is over is in a cycle with it.
    this.#leadsToCycle.set(value, true);
    const { targets, hiddenTargets } = contentOf(value);
    // All are searched, in order, so that the search goes no deeper than the text was nested.
    const found = [...targets, ...hiddenTargets].map((next) => this.leadsToCycle(next, depth + 1));
    this.#leadsToCycle.set(value, found.includes(true));
    return found.includes(true);
  }

  tangleOf(record: Value): Tangle {
    const owners = new Map<Value, Value>();
    let size = 0;
    // A hidden property is a last resort, or most formats would not show the value at all.
    const visible: [target: Value, owner: Value][] = [[record, record]];
    const hidden: typeof visible = [];
    let [inVisible, inHidden] = [0, 0];
    while (inVisible < visible.length || inHidden < hidden.length) {
      const next = inVisible < visible.length ? visible[inVisible++] : hidden[inHidden++];
      const [value, owner] = next as [Value, Value];
      if (owners.has(value) || (value !== record && !this.leadsToCycle(value))) continue;
      owners.set(value, owner);
      const content = contentOf(value);
      size += content.size;
      for (const target of content.targets) visible.push([target, value]);
      for (const target of content.hiddenTargets) hidden.push([target, value]);
    }
    return { size, owners };
  }
}
