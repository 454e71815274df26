// What the entries of a table and the statements of a list or a block have in common.
import type { Range } from '@psdata/text';
import type { Scanner } from '../scanner/scanner.js';
import type { Stack } from '../scanner/stack.js';
import { close } from './faults.js';

/** Whether another member starts with `code`. Those read so far are on `members`, from `mark` on. */
export function atMember(
  { recovery }: Scanner,
  code: number,
  closer: number,
  members: Stack<Range>,
  mark: number,
): boolean {
  if (!recovery) return code !== closer;
  return recovery.atMember(closer, members.size > mark ? members.at(mark) : undefined);
}

/** Ends the innermost brackets, and returns the offset after them. */
export function closeMembers(scanner: Scanner, closer: number, members: readonly Range[]): number {
  return scanner.recovery?.unclosedEnd(members.at(-1)) ?? close(scanner, closer);
}
