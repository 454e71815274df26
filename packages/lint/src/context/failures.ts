import type { Explanation, Range } from '@psdata/text';
import type { Fix } from '../rule.js';

/** What decoding, parsing or evaluating a file came upon. One rule reports each kind. */
export interface ReadFailure {
  readonly kind: 'encoding' | 'bytes' | 'syntax' | 'code' | 'duplicate' | 'value' | 'unchecked';
  readonly range: Range;
  readonly reason: string | Explanation;
  readonly fix?: Fix | undefined;
}

/** The failure that ends a check, since psdata cannot follow the file. PowerShell may load it. */
export function giveUp(range: Range, { problem, hints }: Explanation): ReadFailure {
  const reason = { problem: `The file was not checked. ${problem}`, hints };
  return { kind: 'unchecked', range, reason };
}
