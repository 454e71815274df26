import { quoteKey } from '@psdata/rules';
import { excerpt } from '@psdata/text/internal';

/** A key, or the index of an item. */
export type PathStep = string | number;

/** The path of a child, given its parent's. The root's path is `''`. */
export function extendPath(path: string, step: PathStep): string {
  if (typeof step === 'number') return `${path}[${step}]`;
  return path ? `${path}.${quoteKey(step)}` : quoteKey(step);
}

export function pathText(steps: readonly PathStep[]): string {
  return steps.reduce(extendPath, '');
}

const MOST_PATHS_SHOWN = 10;

/** Paths as a message lists them. */
export function showPaths(paths: readonly string[]): string {
  const shown = paths.slice(0, MOST_PATHS_SHOWN).map((path) => excerpt(path, 200) || 'the root');
  const rest = paths.length - shown.length;
  return shown.join(', ') + (rest ? ` and ${rest} more` : '');
}
