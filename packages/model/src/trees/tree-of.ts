import { DEPTH_CEILING, depthError, invalidOption, withPlace } from '@psdata/text/internal';
import { cycleError } from '../javascript/faults.js';
import { valueOf } from '../nodes/brand.js';
import { toNode } from '../nodes/views.js';
import { walk } from '../nodes/walk.js';
import { BYTE_ARRAY } from '../types/names.js';
import type { ListValue, Value } from '../values/value.js';

/** The value of a plain value or a node, checked so that recursion over it ends soon enough. */
export function treeOf(input: unknown): Value {
  const root = toNode(input, { maxDepth: DEPTH_CEILING });
  for (const node of walk(root)) {
    if (node.kind === 'leaf') continue;
    if (node.cycle) throw withPlace(cycleError(), { path: node.path });
    if (node.depth - root.depth > DEPTH_CEILING)
      throw withPlace(depthError(DEPTH_CEILING), { path: node.path });
  }
  return valueOf(root);
}

/** Whether a value is a list of separate items. Bytes are one value, as a string is. */
export function hasItems(value: Value): value is ListValue {
  return value.kind === 'list' && value.type !== BYTE_ARRAY;
}

/** Checks the option `key`. */
export function keyOption(key: string | undefined): string | undefined {
  if (key === undefined || typeof key === 'string') return key;
  throw invalidOption('key', 'the name of a key');
}
