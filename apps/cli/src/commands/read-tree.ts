import { readNode, type ReadNodeOptions } from '@psdata/formats';
import { merge, type PSNode } from '@psdata/model';

/**
 * Reads data to merge or compare. Both refuse a value that contains itself, and to find that out
 * here lets the error name its file.
 */
export function readTree(bytes: Uint8Array, options: ReadNodeOptions): PSNode {
  const root = readNode(bytes, options);
  merge([root]);
  return root;
}
