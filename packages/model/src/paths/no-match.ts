import { quoteKey, quoteString } from '@psdata/rules';
import { leafText } from '@psdata/rules/internal';
import { nearestName, PSDataError } from '@psdata/text';
import { excerpt, unlessRefused } from '@psdata/text/internal';
import type { PSNode } from '../nodes/ps-node.js';
import { SECURE_STRING, UNRESOLVED } from '../types/names.js';
import { extendPath } from '../values/path-text.js';
import { keyTextOf, PathSearch } from './follow.js';
import type { Step } from './steps.js';

const MOST_KEYS_SHOWN = 8;
const EVERY_KEY: Step = { kind: 'descendant', terms: [{ text: '*', quoted: false, pattern: '*' }] };

/** The nearest key here, else the same or the nearest key anywhere, else the keys that are here. */
function suggestKey(name: string, entries: readonly PSNode[], root: PSNode): string {
  const keysOf = (nodes: readonly PSNode[]): Set<string> =>
    new Set(nodes.flatMap((node) => keyTextOf(node) ?? []));
  // References may repeat too much to be searched, and a suggestion is not worth another error.
  const everywhere = (): PSNode[] =>
    unlessRefused(() => new PathSearch().followSteps(root, [EVERY_KEY])) ?? [];
  for (const find of [() => entries, everywhere]) {
    const nodes = find();
    const nearest = nearestName(name, keysOf(nodes));
    const node = nodes.find((candidate) => keyTextOf(candidate) === nearest);
    if (node) return ` Did you mean ${excerpt(node.path, 200)}?`;
  }
  const keys = [...keysOf(entries)];
  const shown = keys.slice(0, MOST_KEYS_SHOWN).map((key) => excerpt(quoteKey(key)));
  const rest = keys.length > shown.length ? ` and ${keys.length - shown.length} more` : '';
  return shown.length > 0 ? ` The keys are ${shown.join(', ')}${rest}.` : '';
}

function explainKey(nodes: readonly PSNode[], step: Step, name: string, root: PSNode): string {
  const owners = step.kind === 'child' ? nodes : new PathSearch().throughLists(nodes);
  const tables = owners.filter((node) => node.kind === 'map');
  const missing = `There is no key ${excerpt(extendPath('', name))}`;
  if (tables.length > 0 || step.kind === 'descendant') {
    return `${missing}.${suggestKey(
      name,
      tables.flatMap(({ children }) => children),
      root,
    )}`;
  }
  return nodes[0]?.kind === 'list'
    ? `${missing}: this is a list. Its items are [0], [1] and so on, and [*] is all of them.`
    : `${missing}: this is a single value, not a table.`;
}

function explainValue(nodes: readonly PSNode[], wanted: string): string {
  const texts = new PathSearch()
    .throughLists(nodes)
    .flatMap((node) => (node.kind === 'leaf' && node.type !== SECURE_STRING ? leafText(node) : []));
  const nearest = nearestName(wanted, texts);
  const hint = nearest === undefined ? '' : ` Did you mean ${excerpt(quoteString(nearest))}?`;
  return `No value matches ${excerpt(wanted)}.${hint}`;
}

function explain(first: PSNode, nodes: readonly PSNode[], step: Step, root: PSNode): string {
  if (first.kind === 'leaf' && first.type === UNRESOLVED) {
    return `The path cannot go into ${excerpt(leafText(first))}, which cannot be evaluated.`;
  }
  if (step.kind === 'parent') return 'The root has no parent.';
  if ('terms' in step) {
    const text = step.terms.map((term) => term.text).join('/');
    return step.kind === 'filter' ? explainValue(nodes, text) : explainKey(nodes, step, text, root);
  }
  if (step.kind === 'child' && (typeof step.name === 'string' || first.kind === 'map')) {
    return explainKey(nodes, step, String(step.name), root);
  }
  if (first.kind === 'leaf') return 'There is no such item: this is a single value, not a list.';
  return `There is no such item: the ${first.kind === 'list' ? 'list' : 'table'} has ${first.children.length}.`;
}

/** Says how far a path got, and what it may have meant. */
export function noMatch(root: PSNode, steps: readonly Step[]): PSDataError {
  const search = new PathSearch();
  let nodes = [root];
  for (const step of steps) {
    const next = search.followStep(nodes, step);
    const [first = root] = nodes;
    if (next.length === 0) {
      return new PSDataError('NO_MATCH', explain(first, nodes, step, root), {
        path: nodes.length > 1 ? undefined : first.path,
      });
    }
    nodes = next;
  }
  return new PSDataError('NO_MATCH', 'The path matches nothing.');
}
