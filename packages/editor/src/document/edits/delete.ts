import type { PSNode } from '@psdata/model';
import type { SyntaxTree } from '@psdata/syntax';
import type { TextEdit } from '@psdata/text';
import { closeGaps } from '../layout/close-gap.js';
import { gapIn, gapText } from '../layout/gaps.js';
import type { Container, Member } from '../outline/members.js';
import { refusal } from '../refusal.js';
import { forEachNode, type Change } from './change.js';
import type { EditContext } from './context.js';
import { removeItems } from './lists.js';
import { gapBetweenLines } from './string-data.js';
import { requireNoAssignment } from './values.js';

function removeMembers(
  tree: SyntaxTree,
  container: Container,
  removed: readonly Member[],
): TextEdit[] {
  if (container.holder.value.kind === 'list') return removeItems(tree, container, removed);
  const removals = closeGaps(container, removed, (range) =>
    container.stringData ? gapBetweenLines(tree.text, container, range) : gapIn(tree, range),
  );
  return removals.map(({ start, end, gap }) => ({ start, end, text: gapText(gap) }));
}

/** Neighbours share a gap, so all that leave one list or table are removed together. */
export function deleteNodes({ tree, outline }: EditContext, nodes: readonly PSNode[]): Change {
  const byContainer = new Map<Container, Member[]>();
  forEachNode(nodes, (node) => {
    if (!node.parent) throw refusal('The root cannot be deleted. Set it to an empty table.');
    const member = outline.member(node);
    requireNoAssignment(member);
    const container = member.container as Container;
    if (!byContainer.get(container)?.push(member)) byContainer.set(container, [member]);
  });
  return {
    edits: [...byContainer].flatMap(([container, removed]) =>
      removeMembers(tree, container, removed),
    ),
    updates: nodes.map((node) => [node, () => undefined]),
  };
}
