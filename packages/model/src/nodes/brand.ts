import { PSDataError } from '@psdata/text';
import type { Value } from '../values/value.js';
import type { PSNode } from './ps-node.js';

/** A registered symbol, so that a node from another copy of this package is still a node. */
export const VALUE: unique symbol = /* @__PURE__ */ Symbol.for('psdata.value');

export function isNode(input: unknown): input is PSNode {
  return typeof input === 'object' && input !== null && VALUE in input;
}

export function requireNode(caller: string, input: unknown): void {
  if (isNode(input)) return;
  const reason = `${caller} takes a node. Make one of a plain value with toNode.`;
  throw new PSDataError('INVALID_OPTION', reason);
}

export function valueOf(node: PSNode): Value {
  return (node as unknown as { [VALUE]: Value })[VALUE];
}
