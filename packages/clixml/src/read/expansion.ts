import { ITEM_COST, type Value } from '@psdata/model/internal';
import { depthError, tooLarge, withPlace } from '@psdata/text/internal';
import { fault } from '../xml/faults.js';
import type { Limits } from './options.js';

interface Measure {
  readonly size: number;
  readonly height: number;
  /** It leads back to something around it, so it cannot be written out at all. */
  readonly isCyclic: boolean;
}

/** What the caller gets. `nodes` also show the properties of leaves and containers. */
export type Outcome = 'plain' | 'nodes';

/** What `maxSize` bounds. */
export type Scope = 'document' | 'object';

/**
 * A check for each top-level object in turn. It refuses references that would make the data, written
 * out, too large or too deep. An object on a cycle counts once, however often it is reached.
 */
export function expansionCheck(
  { maxDepth, maxSize }: Limits,
  outcome: Outcome,
  scope: Scope,
): (root: Value) => void {
  const measures = new WeakMap<Value, Measure>();
  const ancestors = new Set<Value>();
  let size = 0;
  /** The part of `size` that stands in the text, and so is within the limit already. */
  let written = 0;
  let deepest = 0;
  let cycles = 0;

  function reach(depth: number, { start }: Value): void {
    if (depth > maxDepth) throw withPlace(depthError(maxDepth), { offset: Math.max(0, start) });
    deepest = Math.max(deepest, depth);
  }

  function descend(value: Value, depth: number): void {
    const isText = value.kind === 'leaf' && typeof value.value === 'string';
    const cost = ITEM_COST + (isText ? value.value.length : 0);
    size += cost;
    written += cost;
    if (value.kind !== 'leaf') {
      reach(depth + 1, value);
      const groups = value.kind === 'list' ? [value.items] : [value.keys, value.values];
      for (const group of groups) for (const child of group) visit(child, depth + 1);
    }
    const properties = value.extra?.properties;
    if (properties && outcome === 'nodes') descend(properties, depth);
  }

  function measure(value: Value, depth: number): Measure {
    const before = { size, deepest, cycles };
    deepest = depth;
    ancestors.add(value);
    descend(value, depth);
    ancestors.delete(value);
    const height = deepest - depth;
    deepest = Math.max(deepest, before.deepest);
    return { size: size - before.size, height, isCyclic: cycles > before.cycles };
  }

  function visit(value: Value, depth: number): void {
    if (value.shared) visitTarget(value, depth);
    else descend(value, depth);
  }

  function visitTarget(value: Value, depth: number): void {
    const known = measures.get(value);
    if (ancestors.has(value) || known?.isCyclic) cycles++;
    else if (known) {
      size += known.size;
      reach(depth + known.height, value);
    } else measures.set(value, measure(value, depth));
    if (size - written <= maxSize) return;
    const reason = tooLarge(
      'References repeat this object so often that the data grows larger',
      maxSize,
    );
    throw fault('MAX_SIZE', value.start, reason);
  }

  return (root) => {
    if (scope === 'object') size = written = 0;
    visit(root, 0);
  };
}
