// From a path to the changes of all the places that it matches.
import type { Path } from '@psdata/model';
import {
  followStep,
  followSteps,
  keyOfStep,
  resolvePath,
  throughLists,
  type PathStep,
  type Step,
  type Value,
} from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { withPlace } from '@psdata/text/internal';
import { noMatch } from '../no-match.js';
import { lineage, type Place } from '../places/place.js';
import { pathOf, PLACES } from '../places/tree.js';
import { refusal, type Change, type Edit } from './edit.js';
import { planAdd, planSet } from './members.js';

export function requireMatches(root: Place, path: Path): Place[] {
  const { steps, matches } = resolvePath(PLACES, root, path);
  if (matches.length === 0) throw noMatch(root, steps);
  return matches;
}

/** A match inside another match is replaced or deleted with that one. */
export function outermost(places: readonly Place[]): Place[] {
  const all = new Set(places);
  return places.filter(({ owner }) => !lineage(owner).some((outer) => all.has(outer)));
}

export function planEach(
  places: readonly Place[],
  plan: (place: Place) => Change | undefined,
): Change[] {
  return places.flatMap((place) => {
    try {
      return plan(place) ?? [];
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      const [outer, inner = ''] = [pathOf(place), error.path];
      const dot = outer && /^[^[]/.test(inner) ? '.' : '';
      throw withPlace(error, { path: outer + dot + inner });
    }
  });
}

/** Where the steps start that only name keys. A number is a key if it is asked of tables. */
function firstKeyStep(root: Place, steps: readonly Step[]): number {
  const index = steps.findLastIndex((step) => keyOfStep(step) === undefined);
  const step = steps[index];
  if (step?.kind !== 'child' || !Number.isSafeInteger(step.name)) return index + 1;
  const owners = followSteps(PLACES, root, steps.slice(0, index));
  return owners.every(({ value }) => value.kind === 'map') ? index : index + 1;
}

/** Where a path that matches nothing stops, with the keys that it would need from there on. */
export function missingKeys(root: Place, steps: readonly Step[]): Map<Place, PathStep[]> {
  const start = firstKeyStep(root, steps);
  const names = steps
    .slice(start)
    .map((step) => (step.kind === 'child' ? step.name : (keyOfStep(step) as string)));
  const additions = new Map<Place, PathStep[]>();
  let places = followSteps(PLACES, root, steps.slice(0, start));
  names.forEach((name, index) => {
    const step = steps[start + index] as Step;
    for (const place of step.kind === 'member' ? throughLists(PLACES, places) : places) {
      if (PLACES.child(place, name)) continue;
      if (additions.has(place))
        throw refusal('The path leads to one table in two ways. Narrow it.');
      additions.set(place, names.slice(index));
    }
    places = followStep(PLACES, places, step);
  });
  if (additions.size === 0) throw noMatch(root, steps);
  return additions;
}

export function planSetAll(edit: Edit, root: Place, path: Path, value: Value): Change[] {
  const { steps, matches } = resolvePath(PLACES, root, path);
  if (matches.length > 0)
    return planEach(outermost(matches), (place) => planSet(edit, place, value));
  const missing = missingKeys(root, steps);
  return planEach([...missing.keys()], (place) =>
    planAdd(edit, place, missing.get(place) ?? [], value),
  );
}
