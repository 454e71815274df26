// Places as the tree of values that a path sees.
import {
  keyIdentity,
  keyText,
  pathText,
  type LeafValue,
  type PathTree,
  type Value,
} from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import { bodyOf } from './open.js';
import { lineage, link, rowsOf, type Body, type Place, type Written } from './place.js';

export function parentOf({ owner }: Place): Place | undefined {
  return owner?.spreads ? parentOf(owner) : owner;
}

export function childPlaces(place: Place): readonly Place[] {
  if (place.value.kind === 'leaf') return [];
  const body = bodyOf(place);
  if (body.removed) body.children?.splice(body.children.indexOf(body.removed), 1);
  body.removed = undefined;
  if (body.children) return body.children;
  const rows = rowsOf(body);
  return (body.children = rows.some((row) => row.spreads)
    ? rows.flatMap((row) => (row.spreads ? childPlaces(row) : row))
    : rows);
}

function addToIndex(byKey: Map<string, Place[]> | undefined, row: Place): void {
  if (!byKey || !row.key) return;
  const identity = keyIdentity(row.key);
  if (!byKey.get(identity)?.push(row)) byKey.set(identity, [row]);
}

function childNamed(place: Place, name: string | number): Place | undefined {
  if (place.value.kind !== 'map') {
    return /^-?\d+$/.test(String(name)) ? childPlaces(place).at(Number(name)) : undefined;
  }
  const body = bodyOf(place);
  if (!body.byKey) {
    body.byKey = new Map();
    for (const row of childPlaces(place)) addToIndex(body.byKey, row);
  }
  const rows = body.byKey.get(foldCase(String(name)));
  return rows?.find(({ key }) => (key as LeafValue).value === name) ?? rows?.[0];
}

export const PLACES: PathTree<Place> = {
  kind: ({ value }) => value.kind,
  parent: parentOf,
  children: childPlaces,
  child: childNamed,
  key: ({ key }) => key && keyText(key),
  leaf: ({ value }) => (value.kind === 'leaf' ? value : undefined),
};

/** Empty for an item of a list. */
export function keyOf(place: Place): string {
  return PLACES.key(place) ?? '';
}

export function pathOf(place: Place): string {
  const steps = lineage(place).flatMap((step) => {
    const parent = parentOf(step);
    if (!parent || step.spreads) return [];
    return step.key ? keyText(step.key) : childPlaces(parent).indexOf(step);
  });
  return pathText(steps.reverse());
}

/** The value with all the edits inside it. */
export function currentValue(place: Place): Value {
  if (!place.stale) return place.value;
  const children = childPlaces(place);
  const values = children.map(currentValue);
  place.stale = false;
  return (place.value =
    place.value.kind === 'map'
      ? { ...place.value, keys: children.map(({ key }) => key as Value), values }
      : { ...place.value, kind: 'list', items: values });
}

function markEdited(owner: Place | undefined): void {
  for (const place of lineage(owner)) {
    place.edited = place.stale = true;
    if (place.spreads && place.owner?.body) place.owner.body.children = undefined;
  }
}

export function replaceValue(place: Place, { source, value }: Written): void {
  Object.assign(place, { source, value, body: undefined, edited: false, stale: false });
  markEdited(place.owner);
}

export function insertRow(body: Body, row: Place, previous: Place | undefined): void {
  link(body, row, previous ? previous.next : body.first);
  link(body, previous, row);
  if (row.next) body.children = undefined;
  else body.children?.push(row);
  addToIndex(body.byKey, row);
  markEdited(row.owner);
}

export function removeRow(body: Body, row: Place): void {
  link(body, row.previous, row.next);
  // One row is quickly spliced out; after several, listing the rest again is quicker.
  if (body.removed) body.children = undefined;
  body.removed = row;
  const namesakes = row.key && body.byKey?.get(keyIdentity(row.key));
  namesakes?.splice(namesakes.indexOf(row), 1);
  markEdited(row.owner);
}
