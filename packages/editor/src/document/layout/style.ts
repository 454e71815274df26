import type { SyntaxTree } from '@psdata/syntax';
import { indentUnit } from '../../format/indent-unit.js';
import { headOf, rangeBefore, type Container, type Member } from '../outline/members.js';
import { gapIn, has } from './gaps.js';
import { newlineIn } from './lines.js';

/** The habits of a file, for where an edit has no neighbour to go by. */
export interface FileStyle {
  readonly newline: string;
  /** One level of indentation. */
  readonly unit: string;
}

/** How many entries above a new one are asked whether the table is aligned. */
const NEIGHBOURS = 8;

export function fileStyle(tree: SyntaxTree): FileStyle {
  return { newline: newlineIn(tree.text) ?? '\n', unit: indentUnit(tree) };
}

export function startsLine(tree: SyntaxTree, member: Member): boolean {
  const { container, index } = member;
  if (!container || (index === 0 && container.form === 'script')) return true;
  return has(gapIn(tree, rangeBefore(member)), 'newline');
}

/** The `Key = ` of the last entries, from the last one up. */
export function lastHeads(text: string, { members }: Container): string[] {
  return members
    .slice(-NEIGHBOURS)
    .map((member) => headOf(text, member))
    .reverse();
}

/** `name = `, spaced like the last of `heads`, and lined up with them if they are. */
export function headLike(heads: readonly string[], name: string, sign: string): string {
  const shapes = heads.flatMap((head) => {
    const column = head.lastIndexOf(sign);
    const padding = head.slice(head.slice(0, column).trimEnd().length, column);
    const space = head.slice(column + 1);
    return column > 0 && /^[ \t]*$/.test(space) ? { column, padding, space } : [];
  });
  const [last] = shapes;
  if (!last) return `${name} ${sign} `;
  const isAligned = shapes.some(
    ({ column, padding }) => column === last.column && padding.length > 1,
  );
  const isTight = shapes.some(({ column, padding }) => column === last.column && !padding);
  const padded = isTight ? name : `${name} `;
  if (last.padding.includes('\t')) return `${name}${last.padding}${sign}${last.space}`;
  return `${isAligned ? padded.padEnd(last.column) : padded}${sign}${last.space}`;
}
