import type { PSNode } from '@psdata/model';
import { valueOf } from '@psdata/model/internal';
import { leafText } from '@psdata/rules/internal';
import { canonical, type Description } from './description.js';

function describe(node: PSNode): Description {
  const { type } = node;
  const value = valueOf(node);
  if (value.kind === 'leaf') return value.value === null ? null : { type, text: leafText(value) };
  if (node.kind === 'leaf' || node.cycle) return { type, cycle: true };
  if (node.kind === 'list') return { type, items: node.children.map(describe) };
  return {
    type,
    entries: node.children.map((child) => [
      child.key ? describe(child.key) : null,
      describe(child),
    ]),
  };
}

/** One of our nodes in the form of the judge's answers. */
export function describeNode(node: PSNode): Description {
  return canonical(describe(node));
}
