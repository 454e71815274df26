// What becomes of the two gaps around a member that is removed.
import type { Range } from '@psdata/text';
import { rangeAfter, rangeBefore, type Container, type Member } from '../outline/members.js';
import {
  has,
  isBlank,
  lastLineStart,
  splitLine,
  trimEnd,
  trimStart,
  without,
  type Gap,
} from './gaps.js';

/** Whether no member is left before the removed one, and whether none follows it. */
interface Ends {
  readonly first: boolean;
  readonly last: boolean;
}

/** Joins the lines above and below removed ones, and drops a blank line that now parts nothing. */
function joinLines(above: Gap, below: Gap, { first, last }: Ends): Gap {
  const lastLine = lastLineStart(above.slice(0, -1));
  const isBlankAbove = lastLine > 0 && isBlank(above.slice(lastLine));
  const line = splitLine(below);
  if (line && isBlank(line.rest) && (isBlankAbove || (first && lastLine === 0)))
    return [...above, ...line.below];
  const closerFollows = last && !line && isBlank(below);
  return [...(isBlankAbove && closerFollows ? above.slice(0, lastLine) : above), ...below];
}

/** A member takes the separator after it along, or else the one before it. */
function dropSeparator(before: Gap, after: Gap, { last }: Ends): [Gap, Gap] {
  if (has(after, 'comma')) return [before, without(after, 'comma')];
  if (has(before, 'comma')) return [without(before, 'comma'), after];
  if (has(after, 'semicolon')) return [before, without(after, 'semicolon')];
  const isStray = last || (!has(before, 'newline') && has(after, 'newline'));
  return [isStray ? without(before, 'semicolon') : before, after];
}

function join(before: Gap, after: Gap, ends: Ends): Gap {
  const { first, last } = ends;
  const lineStart = lastLineStart(before);
  const line = splitLine(after);
  // A comment at the end of the line goes with the member, unless another is on that line too.
  if (lineStart && line) return joinLines(before.slice(0, lineStart), line.below, ends);
  if (line && first)
    return !last && isBlank(line.below)
      ? before
      : [...trimEnd(before), line.newline, ...line.below];
  if (line || (last && !lineStart)) return [...trimEnd(before), ...after];
  return last && isBlank(before) ? after : [...before, ...trimStart(after)];
}

function closeGap(before: Gap, after: Gap, ends: Ends): Gap {
  const gap = join(...dropSeparator(before, after, ends), ends);
  const { first, last } = ends;
  if (first && last) return isBlank(gap) && !has(gap, 'newline') ? [] : gap;
  // An `if` needs no separator after it, but the member before it does.
  const separates = has(gap, 'newline') || has(gap, 'comma') || has(gap, 'semicolon');
  return first || last || separates ? gap : [{ kind: 'semicolon', text: ';' }, ...gap];
}

/** Removed members that are neighbours, with the gaps around them, and the one gap that is left. */
export interface Removal extends Range {
  readonly previous: Member | undefined;
  readonly next: Member | undefined;
  readonly gap: Gap;
}

/** `gapIn` gives the tokens of a range. */
export function closeGaps(
  container: Container,
  removed: readonly Member[],
  gapIn: (range: Range) => Gap,
): Removal[] {
  const { members, form, holder } = container;
  const removals: Removal[] = [];
  for (const member of removed.toSorted((a, b) => a.index - b.index)) {
    const before = rangeBefore(member);
    const run = removals.at(-1)?.next === member ? removals.pop() : undefined;
    const previous = run ? run.previous : members[member.index - 1];
    const next = members[member.index + 1];
    // A list without brackets ends with its last item: the rest of that line is its holder's gap.
    const after = rangeAfter(form === 'bare' && previous && !next ? holder : member);
    const gap = closeGap(run?.gap ?? gapIn(before), gapIn(after), {
      first: !previous,
      last: !next,
    });
    removals.push({ start: run?.start ?? before.start, end: after.end, previous, next, gap });
  }
  return removals;
}
