// Operands of a comma stay whole. A statement of `@( )` is flattened, so a nested list that stands
// alone needs a comma in front, its guard. A list without `@( )` needs two items to be one.
import type { PSNode } from '@psdata/model';
import { UNRESOLVED, type Value } from '@psdata/model/internal';
import type { SyntaxTree } from '@psdata/syntax';
import type { TextEdit } from '@psdata/text';
import { closeGaps, type Removal } from '../layout/close-gap.js';
import { gapIn, gapText, has } from '../layout/gaps.js';
import { newlineIn } from '../layout/lines.js';
import { openAfter, openEmpty, placeLast } from '../layout/open-gap.js';
import {
  headOf,
  rangeAfter,
  rangeBefore,
  textOf,
  type Container,
  type Member,
} from '../outline/members.js';
import { isLone, isSingle } from '../outline/wrappers.js';
import { render } from '../rendering/render.js';
import { underCasts } from './casts.js';
import { addition, insertion, type Change } from './change.js';
import type { EditContext } from './context.js';

function isOperand(tree: SyntaxTree, item: Member): boolean {
  return [rangeBefore(item), rangeAfter(item)].some((range) => has(gapIn(tree, range), 'comma'));
}

function hasGuard({ start, statement }: Member): boolean {
  return start < statement.start;
}

function dropGuard(text: string, item: Member): TextEdit[] {
  const rest = headOf(text, item).slice(1).trimStart();
  return hasGuard(item) ? [{ start: item.start, end: item.statement.start, text: rest }] : [];
}

/** Turns a list of any form into `@( )`. `end` is where one without brackets now ends. */
function enclose({ form, start }: Container, end: number): TextEdit[] {
  if (form === 'bare' || form === 'cast') return [insertion(start, '@('), insertion(end, ')')];
  return [{ start: start - (form === 'parentheses' ? 1 : 2), end: start, text: '@(' }];
}

/** Puts `text`, which gives `value`, in the place of an item, and adds or drops its guard. */
export function replaceItem(
  tree: SyntaxTree,
  item: Member,
  text: string,
  value: Value,
): TextEdit[] {
  const { start, end } = item.statement;
  const form = item.container?.form;
  if (value.kind === 'list') {
    const guarded = hasGuard(item) || isOperand(tree, item) ? text : `,${text}`;
    return [{ start, end, text: form === 'cast' ? `@(${guarded})` : guarded }];
  }
  // Outside `@( )` the comma is what makes the list.
  const wasGuarded = form === 'array' && item.value.kind === 'list';
  const operand = form === 'cast' && !/^['"]/.test(text) ? `@(${text})` : text;
  return [...(wasGuarded ? dropGuard(tree.text, item) : []), { start, end, text: operand }];
}

/** Whether the next item is joined to the last one by a comma, or is a statement of its own. */
function takesComma(tree: SyntaxTree, last: Member): boolean {
  if (last.index > 0 || last.flattens !== undefined) return isOperand(tree, last);
  return hasGuard(last) || isLone(last.statement, last.value);
}

export function addItems(context: EditContext, node: PSNode, items: readonly Value[]): Change {
  const { tree } = context;
  const container = context.outline.container(node);
  const { form, holder, members } = container;
  const last = members.at(-1);
  const placement = placeLast(tree, container, context.style);
  const neighbour = last && { text: tree.text, statement: last.statement };
  const expand =
    placement.ownLine || (last && newlineIn(textOf(tree.text, last.statement))) !== undefined;
  const added = items.map((item) => {
    const { text, value } = render(context, item, { ...placement, container, expand, neighbour });
    return { text, value: underCasts(context, container, undefined, value) };
  });
  /** Operands of a comma need no head. Other items start with `head`, or else with their guard. */
  const joined = (between: string, head?: string): string =>
    added
      .map(({ text, value }) => (head ?? (value.kind === 'list' ? ',' : '')) + text)
      .join(between);

  if (!last) {
    const ownLine = placement.ownLine && added.some(({ text }) => newlineIn(text));
    const [before, after, between] = openEmpty(tree, container, { ...placement, ownLine });
    const { start, end } = container;
    const text = joined(between, between === ', ' && added.length > 1 ? '' : undefined);
    return addition(node, added, [{ start, end, text: before + text + after }]);
  }
  const needsBrackets =
    form === 'cast' || (form === 'bare' && holder.container?.holder.value.kind === 'list');
  const range = rangeAfter(form === 'bare' && !needsBrackets ? holder : last);
  const withComma = takesComma(tree, last);
  const [before, after, between] = openAfter(
    tree,
    last,
    gapIn(tree, range),
    withComma ? ',' : ';',
    placement,
  );
  // In a list whose commas start the lines, the new line has one too.
  const leadingComma =
    last.value.kind === 'list' ? undefined : /^, ?/.exec(headOf(tree.text, last))?.[0];
  const text = joined(between, withComma ? '' : leadingComma);
  return addition(node, added, [
    ...(needsBrackets ? [insertion(container.start, '@(')] : []),
    ...(withComma ? dropGuard(tree.text, last) : []),
    { ...range, text: before + text + after + (needsBrackets ? ')' : '') },
  ]);
}

/** Guards for the items that were operands of a comma, and are left standing alone. */
function newGuards(tree: SyntaxTree, removals: readonly Removal[]): TextEdit[] {
  const gapsBefore = new Map(removals.map(({ next, gap }) => [next, gap]));
  const gapsAfter = new Map(removals.map(({ previous, gap }) => [previous, gap]));
  const neighbours = [...new Set([...gapsBefore.keys(), ...gapsAfter.keys()])];
  return neighbours.flatMap((item) => {
    if (!item || hasGuard(item) || !isOperand(tree, item)) return [];
    const { value, statement } = item;
    const mayBeList = value.kind === 'list' || (value.type === UNRESOLVED && !isSingle(statement));
    const before = gapsBefore.get(item) ?? gapIn(tree, rangeBefore(item));
    const after = gapsAfter.get(item) ?? gapIn(tree, rangeAfter(item));
    return mayBeList && !has(before, 'comma') && !has(after, 'comma')
      ? insertion(item.start, ',')
      : [];
  });
}

export function removeItems(
  tree: SyntaxTree,
  container: Container,
  removed: readonly Member[],
): TextEdit[] {
  const { form, members } = container;
  const removals = closeGaps(container, removed, (range) => gapIn(tree, range));
  const [first, last] = [removals[0] as Removal, removals.at(-1) as Removal];
  const end = last.next ? container.end : (last.previous?.end ?? container.end);
  const needsBrackets = members.length - removed.length < 2 && form !== 'array';
  // In a list whose commas start the lines, the first item has none.
  const newFirst = !first.previous && !hasGuard(members[0] as Member) ? first.next : undefined;
  return [
    ...(needsBrackets ? enclose(container, end) : []),
    ...removals.map((removal) => ({
      start: removal.start,
      end: removal.end,
      text: gapText(removal.gap),
    })),
    ...newGuards(tree, removals),
    ...(newFirst && isSingle(newFirst.statement) ? dropGuard(tree.text, newFirst) : []),
  ];
}
