// A value that comes from another document keeps the text that it has there.
import type { SyntaxTree } from '@psdata/syntax';
import { gapIn } from '../layout/gaps.js';
import type { FileStyle } from '../layout/style.js';
import { textOf, type Member } from '../outline/members.js';
import type { Target } from './render.js';

export interface Original {
  readonly tree: SyntaxTree;
  readonly member: Member;
  /** One level of indentation there. */
  readonly unit: string;
}

/** What would take a comma beside it for its own, or cannot stand beside one. */
const NO_OPERANDS = ['binary', 'ternary', 'commas', 'command', 'pipeline', 'if', 'data'];

/**
 * The texts to try at a new place, the best first. Only the second suits a value that holds code,
 * whose white space is part of it.
 */
export function originalSpellings(
  { tree, member, unit }: Original,
  place: Target,
  style: FileStyle,
): string[] {
  const { statement, container, indent } = member;
  const isItem = place.container?.holder.value.kind === 'list';
  if (container?.stringData || (isItem && NO_OPERANDS.includes(statement.kind))) return [];
  const tokens = gapIn(tree, statement);
  const moved = tokens.map(({ kind, text }, index) => {
    if (kind === 'newline')
      return place.newline + (tokens[index + 1]?.kind === 'newline' ? '' : place.indent);
    const isIndent = kind === 'whitespace' && tokens[index - 1]?.kind === 'newline';
    if (!isIndent || !text.startsWith(indent)) return text;
    const inner = text.slice(indent.length);
    // What is not whole levels lines something up, and must keep its width.
    return inner.replaceAll(unit, '') === '' ? inner.replaceAll(unit, style.unit) : inner;
  });
  return [moved.join(''), textOf(tree.text, statement)];
}
