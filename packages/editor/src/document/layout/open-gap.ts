// Where a new last member goes, and the text on both sides of it.
import type { SyntaxTree } from '@psdata/syntax';
import {
  rangeAfter,
  rangeBefore,
  textOf,
  type Container,
  type Member,
} from '../outline/members.js';
import {
  gapIn,
  gapText,
  has,
  hasBlankLine,
  lastLineStart,
  splitLine,
  trimEnd,
  without,
  type Gap,
} from './gaps.js';
import { indentAfter, newlineIn } from './lines.js';
import { startsLine, type FileStyle } from './style.js';

/** The line that a new member goes on. */
export interface Placement {
  readonly ownLine: boolean;
  readonly indent: string;
  readonly newline: string;
}

/** The text before the new members, after them, and between each two. */
export type Surroundings = [before: string, after: string, between: string];

/** The indentation of the line with the opening bracket. */
function bracketIndent(text: string, { holder, start }: Container): string {
  return indentAfter(text.slice(holder.start, start)) ?? holder.indent;
}

export function placeLast(tree: SyntaxTree, container: Container, style: FileStyle): Placement {
  const { text } = tree;
  const { holder, members } = container;
  const last = members.at(-1);
  const nearby = last ? [rangeAfter(last), rangeBefore(last)] : [container, rangeAfter(holder)];
  const newline = newlineIn(nearby.map((range) => textOf(text, range)).join(' ')) ?? style.newline;
  if (last) return { ownLine: startsLine(tree, last), indent: last.indent, newline };

  const gap = gapIn(tree, container);
  const outer = bracketIndent(text, container);
  const ofComment = gap.find(
    ({ kind }, index) =>
      kind === 'whitespace' &&
      gap[index - 1]?.kind === 'newline' &&
      gap[index + 1]?.text[0] === '#',
  );
  const indent =
    ofComment && ofComment.text.length > outer.length ? ofComment.text : outer + style.unit;
  return { ownLine: has(gap, 'newline') || startsLine(tree, holder), indent, newline };
}

/** For the first members of an empty list or table. It replaces all that is between the brackets. */
export function openEmpty(
  tree: SyntaxTree,
  container: Container,
  placement: Placement,
): Surroundings {
  const { ownLine, indent, newline } = placement;
  const gap = gapIn(tree, container);
  const lineStart = lastLineStart(gap);
  const lineBreak = newline + indent;
  if (lineStart) {
    const [above, closing] = [gap.slice(0, lineStart), gap.slice(lineStart)];
    return [gapText(above) + indent, newline + gapText(closing), lineBreak];
  }
  const kept = gapText(trimEnd(gap));
  if (ownLine) return [kept + lineBreak, newline + bracketIndent(tree.text, container), lineBreak];
  const space = container.form === 'table' || gapText(gap).endsWith(' ') ? ' ' : '';
  return [kept + space, space, container.form === 'table' ? '; ' : ', '];
}

/** For members that follow `last`. It replaces `gap`, which is what follows `last` now. */
export function openAfter(
  tree: SyntaxTree,
  last: Member,
  gap: Gap,
  separator: ',' | ';',
  { ownLine, indent, newline }: Placement,
): Surroundings {
  const previousGap = last.index > 0 ? gapIn(tree, rangeBefore(last)) : [];
  if (!ownLine) {
    const between = gapText(previousGap) === separator ? separator : `${separator} `;
    return [between, gapText(gap), between];
  }

  const comma = separator === ',' ? ',' : '';
  const lineBreak = (hasBlankLine(previousGap) ? newline : '') + newline + indent;
  const line = splitLine(gap);
  if (!line) return [comma + lineBreak, gapText(gap), comma + lineBreak];
  // A comment at the end of the line stays with the member that it is about.
  const rest = comma + gapText(comma ? without(line.rest, 'semicolon') : line.rest);
  const semicolon = has(line.rest, 'semicolon') ? ';' : '';
  const after = semicolon + line.newline.text + gapText(line.below);
  return [rest + lineBreak, after, (comma || semicolon) + lineBreak];
}
