// The limits that keep hostile input from exhausting the call stack or the memory.
import { PSDataError } from './errors/error.js';
import { explain, type Explanation } from './errors/hints.js';
import { count } from './options.js';

const DEFAULT_MAX_DEPTH = 256;
/** No `maxDepth` goes past this, so that no walk over data comes near the end of the call stack. */
export const DEPTH_CEILING = 500;
export const DEFAULT_MAX_SIZE = 134_217_728;

/** The option `maxDepth` as it applies. */
export function depthLimit(maxDepth: number | undefined): number {
  return Math.min(count('maxDepth', maxDepth ?? DEFAULT_MAX_DEPTH), DEPTH_CEILING);
}

/** It has no place: the caller adds one. */
export function depthError(maxDepth: number): PSDataError {
  const problem = `The data is nested deeper than ${maxDepth} ${maxDepth === 1 ? 'level' : 'levels'}`;
  return new PSDataError(
    'MAX_DEPTH',
    maxDepth < DEPTH_CEILING
      ? explain(`${problem}.`, { kind: 'raise-max-depth', text: 'Raise maxDepth if it is meant.' })
      : `${problem}, the most that psdata takes. Flatten it.`,
  );
}

/** The reason for `MAX_SIZE`. `excess` is the start of a sentence, such as "The input is larger". */
export function tooLarge(excess: string, maxSize: number): Explanation {
  return explain(`${excess} than the size limit (${maxSize}).`, {
    kind: 'raise-max-size',
    text: 'Raise maxSize if it is meant.',
  });
}
