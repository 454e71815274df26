import { toNode, type PSNode } from '@psdata/model';
import { isNode, list, nodeOf, valueFromJS, valueOf } from '@psdata/model/internal';
import { checkOptions } from '@psdata/text/internal';
import type { CommonWriteOptions, ReshapeOptions } from '../options.js';
import { hasItems } from '../shared/pipeline.js';
import { recordFilter } from './record-filter.js';

/** To spread over the options of a second step. `asList` stays, since it does no harm twice. */
export const RESHAPED: ReshapeOptions = {
  select: undefined,
  cycles: undefined,
  secrets: undefined,
};

export function reshapes({ select, cycles, secrets, asList }: ReshapeOptions): boolean {
  return (
    select !== undefined ||
    (cycles ?? 'error') !== 'error' ||
    (secrets ?? 'error') !== 'error' ||
    !!asList
  );
}

/** A plain value or a node as `read` and `write` make it by `select`, `cycles`, `secrets` and `asList`. */
export function reshape(value: unknown, options: Omit<CommonWriteOptions, 'file'> = {}): PSNode {
  checkOptions(options);
  if (!reshapes(options)) return toNode(value, options);
  const filter = recordFilter(options);
  // Either option may do away with a cycle in a plain value.
  const references = options.select || options.cycles === 'omit' ? 'keep' : 'copy';
  const root = isNode(value) ? valueOf(value) : valueFromJS(value, options, references);
  const result = filter.apply(root, []);
  filter.end();
  return nodeOf(options.asList && !hasItems(result) ? list([result]) : result);
}
