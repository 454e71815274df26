import {
  extendPath,
  followStep,
  followSteps,
  throughLists,
  UNRESOLVED,
  type Step,
} from '@psdata/model/internal';
import { quoteKey, quoteString } from '@psdata/rules';
import { leafText } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { excerpt, nearestName } from '@psdata/text/internal';
import type { Place } from './places/place.js';
import { childPlaces, keyOf, pathOf, PLACES } from './places/tree.js';

const MOST_KEYS_SHOWN = 8;
const EVERY_KEY: Step = { kind: 'descendant', terms: [{ text: '*', quoted: false, pattern: '*' }] };

/** The nearest key here, else the same or the nearest key anywhere, else the keys that are here. */
function suggestKey(name: string, entries: readonly Place[], root: Place): string {
  for (const find of [() => entries, () => followSteps(PLACES, root, [EVERY_KEY])]) {
    const places = find();
    const nearest = nearestName(name, new Set(places.map(keyOf)));
    const place = places.find((candidate) => keyOf(candidate) === nearest);
    if (place) return ` Did you mean ${excerpt(pathOf(place), 200)}?`;
  }
  const keys = [...new Set(entries.map(keyOf))];
  const shown = keys.slice(0, MOST_KEYS_SHOWN).map((key) => excerpt(quoteKey(key)));
  const rest = keys.length > shown.length ? ` and ${keys.length - shown.length} more` : '';
  return shown.length > 0 ? ` The keys are ${shown.join(', ')}${rest}.` : '';
}

function explainKey(places: readonly Place[], step: Step, name: string, root: Place): string {
  const owners = step.kind === 'child' ? places : throughLists(PLACES, places);
  const tables = owners.filter(({ value }) => value.kind === 'map');
  const missing = `There is no key ${excerpt(extendPath('', name))}`;
  if (tables.length > 0 || step.kind === 'descendant') {
    return `${missing}.${suggestKey(name, tables.flatMap(childPlaces), root)}`;
  }
  return places[0]?.value.kind === 'list'
    ? `${missing}: this is a list. Its items are [0], [1] and so on, and [*] is all of them.`
    : `${missing}: this is a single value, not a table.`;
}

function explainValue(places: readonly Place[], wanted: string): string {
  const texts = throughLists(PLACES, places).flatMap(({ value }) =>
    value.kind === 'leaf' ? leafText(value) : [],
  );
  const nearest = nearestName(wanted, texts);
  const hint = nearest === undefined ? '' : ` Did you mean ${excerpt(quoteString(nearest))}?`;
  return `No value matches ${excerpt(wanted)}.${hint}`;
}

function explain(first: Place, places: readonly Place[], step: Step, root: Place): string {
  const { value } = first;
  if (value.kind === 'leaf' && value.type === UNRESOLVED) {
    return `The path cannot go into ${excerpt(leafText(value))}, which cannot be evaluated.`;
  }
  if (step.kind === 'parent') return 'The root has no parent.';
  if ('terms' in step) {
    const text = step.terms.map((term) => term.text).join('/');
    return step.kind === 'filter'
      ? explainValue(places, text)
      : explainKey(places, step, text, root);
  }
  if (step.kind === 'child' && (typeof step.name === 'string' || value.kind === 'map')) {
    return explainKey(places, step, String(step.name), root);
  }
  if (value.kind === 'leaf') return 'There is no such item: this is a single value, not a list.';
  return `There is no such item: the ${value.kind === 'list' ? 'list' : 'table'} has ${childPlaces(first).length}.`;
}

/** Says how far a path got, and what it may have meant. */
export function noMatch(root: Place, steps: readonly Step[]): PSDataError {
  let places = [root];
  for (const step of steps) {
    const next = followStep(PLACES, places, step);
    const [first = root] = places;
    if (next.length === 0) {
      return new PSDataError('NO_MATCH', explain(first, places, step, root), {
        path: places.length > 1 ? undefined : pathOf(first),
      });
    }
    places = next;
  }
  return new PSDataError('NO_MATCH', 'The path matches nothing.');
}
