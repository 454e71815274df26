import { quoteKey } from '@psdata/rules';
import { PSDataError } from '@psdata/text';
import { withPlace } from '@psdata/text/internal';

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

/** Runs a walk that keeps `steps` at the value that it visits, and gives what it throws that path. */
export function withPath<T>(steps: readonly PathStep[], walk: () => T): T {
  try {
    return walk();
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { path: pathText(steps) }) : error;
  }
}
