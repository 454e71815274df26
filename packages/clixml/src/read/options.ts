import type { ToJSOptions } from '@psdata/model';
import { DEFAULT_MAX_SIZE } from '@psdata/text';
import { count, depthLimit, type InputOptions } from '@psdata/text/internal';

export interface ParseNodesOptions extends InputOptions {
  /**
   * How many lists and maps may be inside one another, through references too. Deeper is an error.
   * A value above 500 counts as 500.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
}

export interface ParseOptions extends ParseNodesOptions, ToJSOptions {}

export interface Limits {
  readonly maxDepth: number;
  readonly maxSize: number;
}

export function limitsOf({ maxDepth, maxSize = DEFAULT_MAX_SIZE }: ParseNodesOptions): Limits {
  return { maxDepth: depthLimit(maxDepth), maxSize: count('maxSize', maxSize) };
}
