import { quoteKey } from '@psdata/rules';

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
