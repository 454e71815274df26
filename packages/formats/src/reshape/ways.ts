// To search a record takes ten times as long as to check that the last search holds for it too.
import type { PSNode } from '@psdata/model';
import { childrenOf, valueOf, type Value } from '@psdata/model/internal';

/** The keys of a map or the length of a list. */
export type Shape = readonly Value[] | number | undefined;

/** The index to take at each level, with the shape that the level had. */
export type Way = readonly { readonly shape: Shape; readonly index: number }[];

export function shapeOf(value: Value): Shape {
  if (value.kind === 'leaf') return undefined;
  return value.kind === 'map' ? value.keys : value.items.length;
}

function isSameKey(first: Value, second: Value | undefined): boolean {
  if (first === second) return true;
  const areLeaves = first.kind === 'leaf' && second?.kind === 'leaf';
  return (
    areLeaves &&
    first.value === second.value &&
    first.type === second.type &&
    !first.extra &&
    !second.extra
  );
}

export function fits(shape: Shape, value: Value): boolean {
  const own = shapeOf(value);
  if (own === shape) return true;
  if (typeof own !== 'object' || typeof shape !== 'object') return false;
  return own.length === shape.length && shape.every((key, index) => isSameKey(key, own[index]));
}

export function wayTo(node: PSNode): Way {
  const { parent } = node;
  if (!parent) return [];
  return [
    ...wayTo(parent),
    { shape: shapeOf(valueOf(parent)), index: parent.children.indexOf(node) },
  ];
}

/** Undefined if a shape on the way differs. That of the record itself is the caller's to check. */
export function follow(way: Way, record: Value): Value | undefined {
  let value = record;
  for (const { shape, index } of way) {
    if (value.kind === 'leaf' || (value !== record && !fits(shape, value))) return undefined;
    value = childrenOf(value)[index] as Value;
  }
  return value;
}
