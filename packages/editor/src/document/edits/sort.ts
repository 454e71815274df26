// The model says what the order is. Here the text of each member moves there, with its comments.
import { sort, type PSNode, type SortOptions } from '@psdata/model';
import {
  childrenOf,
  list,
  nodeOf,
  valueOf,
  type ListValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import type { TextEdit } from '@psdata/text';
import { unlessRefused } from '@psdata/text/internal';
import { textOf, type Member } from '../outline/members.js';
import { forEachNode, type Change } from './change.js';
import { slotOf } from './comments.js';
import type { EditContext } from './context.js';
import { replaceItem } from './lists.js';
import { follow, type Round, type Route } from './rounds.js';

function withChildren(value: ListValue | MapValue, children: readonly Value[]): Value {
  return value.kind === 'list' ? { ...value, items: children } : { ...value, values: children };
}

/** A child without what has no say in its place. The rounds before have sorted that already. */
function outside(child: Value): Value {
  const emptied = (value: Value): Value => (value.kind === 'leaf' ? value : list([]));
  return child.kind === 'map' ? { ...child, values: child.values.map(emptied) } : emptied(child);
}

/** The indexes of the children in sorted order. Each carries its own through the sort, as its start. */
function sortedOrder(value: ListValue | MapValue, options: SortOptions): number[] {
  const marked = childrenOf(value).map((child, start) => ({ ...outside(child), start }));
  const sorted = valueOf(sort(nodeOf(withChildren(value, marked)), options));
  return childrenOf(sorted as ListValue | MapValue).map(({ start }) => start);
}

function move(context: EditContext, from: Member, to: Member): TextEdit[] {
  const { tree } = context;
  const code =
    to.container?.holder.value.kind === 'list'
      ? replaceItem(tree, to, textOf(tree.text, from.statement), from.value)
      : [{ start: to.start, end: to.end, text: textOf(tree.text, from) }];
  return [...slotOf(context, to).replace(slotOf(context, from).text), ...code];
}

function sortChildren(
  context: EditContext,
  node: PSNode,
  options: SortOptions,
): Change | undefined {
  const value = valueOf(node) as ListValue | MapValue;
  const order = sortedOrder(value, options);
  if (order.every((from, to) => from === to)) return undefined;
  const container = unlessRefused(() => context.outline.container(node));
  const members = container?.members.filter(({ flattens }) => flattens === undefined);
  if (members?.length !== order.length) {
    const message = `${node.path || 'The root'} is computed, so it was left in its order.`;
    context.warnings.push({ code: 'NOT_SORTED', message });
    return undefined;
  }
  const inOrder = <T>(all: readonly T[]): T[] => order.map((from) => all[from] as T);
  const sorted = withChildren(value, inOrder(childrenOf(value)));
  return {
    edits: inOrder(members).flatMap((from, index) =>
      from === members[index] ? [] : move(context, from, members[index] as Member),
    ),
    updates: [
      [node, () => (sorted.kind === 'map' ? { ...sorted, keys: inOrder(sorted.keys) } : sorted)],
    ],
  };
}

/** One round for each depth, the deepest first, so that nothing moves while its inside changes. */
export function sortRounds(root: PSNode, nodes: readonly PSNode[], options: SortOptions): Round[] {
  const chosen = new Set(nodes);
  const byDepth: Route[][] = [];
  function collect(node: PSNode, route: Route, isInside: boolean): void {
    if (node.kind === 'leaf') return;
    const isSorted = isInside || chosen.has(node);
    if (isSorted) (byDepth[route.length] ??= []).push(route);
    node.children.forEach((child, index) => collect(child, [...route, index], isSorted));
  }
  collect(root, [], false);
  return byDepth
    .filter(Boolean)
    .reverse()
    .map(
      (routes) => (context, current) =>
        forEachNode(
          routes.map((route) => follow(current, route)),
          (node) => sortChildren(context, node, options),
        ),
    );
}
