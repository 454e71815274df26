import { withPath, type PathStep, type Value } from '@psdata/model/internal';
import { DEFAULT_MAX_SIZE, type Warning } from '@psdata/text';
import { choice, count } from '@psdata/text/internal';
import type { CommonWriteOptions } from '../options.js';
import { Unfolding } from './cycles.js';
import { redactSecrets } from './secrets.js';
import { Selection } from './selection.js';

export interface RecordFilter {
  /** `steps` lead to the record from the root. With none it is the root, whose items are records if it is a list. */
  apply(record: Value, steps: readonly PathStep[]): Value;
  /** Gives the warnings, to `onWarning`. */
  end(): void;
}

/** Applies the options `select`, `cycles` and `secrets`. Without them a record stays the very same value. */
export function recordFilter(options: CommonWriteOptions): RecordFilter {
  const selection = options.select === undefined ? undefined : new Selection(options.select);
  const omits = choice('cycles', options.cycles ?? 'error', ['error', 'omit']) === 'omit';
  const redacts = choice('secrets', options.secrets ?? 'error', ['error', 'redact']) === 'redact';
  if (!selection && !omits && !redacts) return { apply: (record) => record, end: () => undefined };

  const maxSize = count('maxSize', options.maxSize ?? DEFAULT_MAX_SIZE);
  const firstWarnings = new Map<string, Warning>();
  const warn = (warning: Warning): void => {
    if (!firstWarnings.has(warning.code)) firstWarnings.set(warning.code, warning);
  };
  return {
    apply: (record, steps) =>
      withPath(steps, () => {
        const isRoot = steps.length === 0;
        const picked = selection?.apply(record, isRoot) ?? record;
        const unfolding = omits ? new Unfolding(maxSize, warn) : undefined;
        const tree = (isRoot ? unfolding?.ofRoot(picked) : unfolding?.ofRecord(picked)) ?? picked;
        return redacts ? redactSecrets(tree) : tree;
      }),
    end() {
      for (const warning of [...(selection?.warnings() ?? []), ...firstWarnings.values()])
        options.onWarning?.(warning);
    },
  };
}
