import { PSDataError } from '@psdata/text';
import type { PSNode } from '../nodes/ps-node.js';
import type { PathStep } from '../values/path-text.js';
import { childNamed, PathSearch } from './follow.js';
import { noMatch } from './no-match.js';
import { resolvePath } from './resolve.js';
import { keyOfStep, type Path, type Step } from './steps.js';

/** Where the steps start that only name keys. A number is a key if it is asked of tables. */
function firstKeyStep(search: PathSearch, root: PSNode, steps: readonly Step[]): number {
  const index = steps.findLastIndex((step) => keyOfStep(step) === undefined);
  const step = steps[index];
  if (step?.kind !== 'child' || !Number.isSafeInteger(step.name)) return index + 1;
  const owners = search.followSteps(root, steps.slice(0, index));
  return owners.every(({ kind }) => kind === 'map') ? index : index + 1;
}

/**
 * The nodes at which a path that matches nothing stops, each with the keys that it would need from
 * there on. If no keys would make it match, that is a `NO_MATCH` error.
 */
export function missingKeys(root: PSNode, path: Path): Map<PSNode, PathStep[]> {
  const search = new PathSearch();
  const { steps } = resolvePath(root, path);
  const start = firstKeyStep(search, root, steps);
  const names = steps
    .slice(start)
    .map((step) => (step.kind === 'child' ? step.name : (keyOfStep(step) as string)));
  const missing = new Map<PSNode, PathStep[]>();
  let nodes = search.followSteps(root, steps.slice(0, start));
  names.forEach((name, index) => {
    const step = steps[start + index] as Step;
    for (const node of step.kind === 'member' ? search.throughLists(nodes) : nodes) {
      if (childNamed(node, name)) continue;
      if (missing.has(node))
        throw new PSDataError(
          'INVALID_EDIT',
          'The path leads to one table in two ways. Narrow it.',
        );
      missing.set(node, names.slice(index));
    }
    nodes = search.followStep(nodes, step);
  });
  if (missing.size === 0) throw noMatch(root, steps);
  return missing;
}
