import {
  DistinctKeys,
  keyKindError,
  shapeOf,
  stringLeaf,
  type LeafValue,
  type Shape,
} from '@psdata/model/internal';
import { leafText, STRING } from '@psdata/rules/internal';

/** Nearly every key is a string, and stays one for speed. */
export type Key = string | LeafValue;

export function keyOfShape(shape: Shape): Key {
  if (shape.kind === 'map' || shape.kind === 'list') throw keyKindError(shape);
  if (shape.kind !== 'leaf' || shape.value === null) throw keyKindError();
  return shape.type === STRING ? (shape.value as string) : shape;
}

export function toKey(input: unknown): Key {
  return typeof input === 'string' ? input : keyOfShape(shapeOf(input));
}

export function nameOf(key: Key): string {
  return typeof key === 'string' ? key : leafText(key);
}

export function refuseDuplicates(keys: readonly Key[]): void {
  const distinct = new DistinctKeys();
  for (const key of keys) distinct.add(typeof key === 'string' ? stringLeaf(key) : key);
}
