// To search a record takes ten times as long as to check that the last search holds for it too.
import type { PSNode } from '@psdata/model';
import { childrenOf, keyText, valueOf, type Value } from '@psdata/model/internal';

/** The keys of a map or the length of a list. */
type Shape = readonly Value[] | number | undefined;

/** Where a path's matches are in every record that has the same shapes on the way. */
export interface Plan {
  /** Of the record and of each value down to the owner of the matches, or to where the path ends early. */
  readonly shapes: readonly Shape[];
  /** The index to take at each level but the last. */
  readonly way: readonly number[];
  /** The indexes of the matches in their owner. */
  readonly matches: readonly number[];
}

export function shapeOf(value: Value): Shape {
  if (value.kind === 'leaf') return undefined;
  return value.kind === 'map' ? value.keys : value.items.length;
}

function isSameKey(first: Value, second: Value | undefined): boolean {
  if (first === second) return true;
  if (first.kind !== 'leaf' || second?.kind !== 'leaf' || first.extra || second.extra) return false;
  return first.value === second.value && first.type === second.type;
}

export function fits(shape: Shape, value: Value): boolean {
  const own = shapeOf(value);
  if (own === shape) return true;
  if (typeof own !== 'object' || typeof shape !== 'object') return false;
  return own.length === shape.length && shape.every((key, index) => isSameKey(key, own[index]));
}

function indexOf(node: PSNode): number {
  return node.parent?.children.indexOf(node) ?? -1;
}

/**
 * `owner` is what all but the last of `steps` lead to, or as many as lead anywhere. There is no plan
 * if more than shapes could decide: the items of a list that a name goes through, a key with a dot.
 */
export function planOf(
  owner: PSNode,
  matches: readonly PSNode[],
  steps: readonly string[],
): Plan | undefined {
  const nodes = [owner];
  for (let node = owner.parent; node; node = node.parent) nodes.unshift(node);
  const isSure = nodes.every((node, level) => {
    const value = valueOf(node);
    if (value.kind === 'list') return steps[level]?.startsWith('[');
    const mayJoinSteps = value.kind === 'map' && level < steps.length - 1;
    return !mayJoinSteps || !value.keys.some((key) => keyText(key).includes('.'));
  });
  const isWhole = isSure && !nodes.some((node) => node.kind !== 'leaf' && node.cycle);
  if (!isWhole || matches.some(({ parent }) => parent !== owner)) return undefined;
  return {
    shapes: nodes.map((node) => shapeOf(valueOf(node))),
    way: nodes.slice(1).map(indexOf),
    matches: matches.map(indexOf),
  };
}

/** The matches in a record, or undefined if the plan does not hold for it. */
export function follow({ shapes, way, matches }: Plan, record: Value): Value[] | undefined {
  let value = record;
  for (let level = 0; ; level++) {
    if (!fits(shapes[level], value)) return undefined;
    // The path may yet match among the properties that CLIXML gives beside a value.
    if (matches.length === 0 && value.extra?.properties) return undefined;
    const children = value.kind === 'leaf' ? [] : childrenOf(value);
    const next = way[level];
    if (next === undefined) return matches.map((index) => children[index] as Value);
    value = children[next] as Value;
  }
}
