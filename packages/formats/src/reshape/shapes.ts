import type { Value } from '@psdata/model/internal';

/** The keys of a map or the length of a list. */
type Shape = readonly Value[] | number | undefined;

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
