// Keys such as `Az.Accounts` and `.ps1` are common, and people write them in a path as they are.
import type { PSNode } from '../nodes/ps-node.js';
import { PathSearch } from './follow.js';
import { parsePath, stepTexts } from './parse-path.js';
import type { Path, Step } from './steps.js';

interface ResolvedPath {
  /** As they were meant. If nothing matches, the reading that got furthest. */
  readonly steps: readonly Step[];
  readonly matches: PSNode[];
}

/** A longer path is not typed by hand, and has too many readings to try. */
const LONGEST_PATH = 500;

/** Alternatives that are neither quoted nor empty, with nothing but dots to divide them into steps. */
const BARE_NAMES = /^~?(?:(?:^|(?<=^~)|\/)\s*[^\s'"\u2018-\u201e[\]~=/`][^[\]~=/`]*)+$/;

/** The steps that a stretch of a path is if its dots are part of a key. */
function asDottedKey(text: string, startsPath: boolean): Step[] {
  // The first dot divides it from the step before. At the start of the path it may be either.
  const names = new Set([text.replace(/^\./, ''), ...(startsPath ? [text] : [])]);
  return [...names]
    .filter((name) => name.includes('.') && BARE_NAMES.test(name))
    .flatMap((name) => parsePath(name.replaceAll('.', '`.')));
}

function withDottedKeys(search: PathSearch, root: PSNode, path: string, written: Step[]): Step[] {
  const texts = stepTexts(path);
  // No node is tried twice at one step, or wildcards could take exponential time.
  const reached = written.map(() => new Set<PSNode>());
  let best = { steps: written, progress: 0 };

  function explore(nodes: PSNode[], taken: Step[], from: number): void {
    if (from > best.progress) best = { steps: [...taken, ...written.slice(from)], progress: from };
    for (let last = from; last < written.length && best.progress < written.length; last++) {
      const dotted = asDottedKey(texts.slice(from, last + 1).join(''), from === 0);
      const seen = reached[last] as Set<PSNode>;
      for (const step of last === from ? [written[from] as Step, ...dotted] : dotted) {
        const next = search.followStep(nodes, step).filter((node) => !seen.has(node));
        for (const node of next) seen.add(node);
        if (next.length > 0) explore(next, [...taken, step], last + 1);
      }
    }
  }

  explore([root], [], 0);
  return best.steps;
}

/** Follows a path. Where it matches nothing as written, its dots may belong to keys that exist. */
export function resolvePath(root: PSNode, path: Path): ResolvedPath {
  const search = new PathSearch();
  const written = parsePath(path);
  const matches = search.followSteps(root, written);
  const mayHoldKey = typeof path === 'string' && path.includes('.') && path.length <= LONGEST_PATH;
  if (matches.length > 0 || !mayHoldKey) return { steps: written, matches };
  const steps = withDottedKeys(search, root, path, written);
  return { steps, matches: search.followSteps(root, steps) };
}
