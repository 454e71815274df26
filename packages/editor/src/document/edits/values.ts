// Sets one value, whatever form the list or table around it has.
import type { PSNode } from '@psdata/model';
import {
  list,
  map,
  UNRESOLVED,
  valueFromJS,
  valueOf,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { isUnset } from '@psdata/lint/internal';
import { setsVariable } from '@psdata/reader/internal';
import { foldCase } from '@psdata/rules/internal';
import { visit } from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import { indentAfter, newlineIn } from '../layout/lines.js';
import { startsLine } from '../layout/style.js';
import { headOf, rangeAfter, textOf, type Member } from '../outline/members.js';
import { refusal } from '../refusal.js';
import { sameValue } from '../same-value.js';
import { render, type Rendered, type Target } from '../rendering/render.js';
import { underCasts } from './casts.js';
import { replacement, type Change } from './change.js';
import type { EditContext } from './context.js';
import { replaceItem } from './lists.js';
import { addLines, setLine } from './string-data.js';
import { addEntry } from './tables.js';

/** Other values may read a variable that this one sets. */
export function requireNoAssignment({ statement }: Member): void {
  visit(statement, (node) => {
    if (setsVariable(node)) throw refusal('This value sets a variable, which others may need.');
  });
}

function targetOf({ tree, style }: EditContext, member: Member): Target {
  const { text } = tree;
  return {
    container: member.container,
    indent: indentAfter(headOf(text, member)) ?? member.indent,
    newline: newlineIn(textOf(text, rangeAfter(member))) ?? style.newline,
    expand: startsLine(tree, member) || newlineIn(textOf(text, member.statement)) !== undefined,
  };
}

function replace(context: EditContext, node: PSNode, member: Member, written: Rendered): Change {
  const { tree, style } = context;
  const value = underCasts(context, member.container, node.key && valueOf(node.key), written.value);
  if (node.parent?.kind === 'list')
    return replacement(node, value, replaceItem(tree, member, written.text, value));
  const { start, end } = member.statement;
  if (start < end) return replacement(node, value, [{ start, end, text: written.text }]);
  // A file with no statement gets its first on a line of its own.
  const lineBreak = /[^\r\n\ufeff]/.test(tree.text.slice(-1)) ? style.newline : '';
  return replacement(node, value, [{ start, end, text: lineBreak + written.text + style.newline }]);
}

/** Undefined if the node already holds this value as a literal, in whatever spelling. */
export function setValue(context: EditContext, node: PSNode, value: Value): Change | undefined {
  const { text } = context.tree;
  const member = context.outline.member(node);
  const { statement, container } = member;
  if (statement.kind === 'literal' && sameValue(value, member.value)) return undefined;
  if (container?.stringData) return setLine(context, node, container, member, value);
  requireNoAssignment(member);
  const written = render(context, value, {
    ...targetOf(context, member),
    old: { text, statement },
  });
  return written.text === textOf(text, statement)
    ? undefined
    : replace(context, node, member, written);
}

/** Makes a list of a lone value and a new one. The old text stays as it is. */
export function pairValue(context: EditContext, node: PSNode, value: Value): Change {
  const { tree } = context;
  const member = context.outline.member(node);
  const { statement } = member;
  const neighbour = { text: tree.text, statement };
  const added = render(context, value, { ...targetOf(context, member), expand: false, neighbour });
  const pair = `${textOf(tree.text, statement)}, ${added.text}`;
  const text = node.key ? pair : `@(${pair})`;
  return replace(context, node, member, { text, value: list([member.value, added.value]) });
}

/** `$null` or `''`, written in the place of a value that is still to come. */
export function isPlaceholder({ outline }: EditContext, node: PSNode): boolean {
  return isUnset(valueOf(node)) && outline.member(node).statement.kind === 'literal';
}

/** Beside `'Az.Accounts'`, the path `Az.Storage` was probably meant as one more such key. */
function warnOfDottedKeys(context: EditContext, table: PSNode, names: readonly PathStep[]): void {
  const prefix = foldCase(`${names[0]}.`);
  const keys = table.kind === 'map' ? table.children.map(({ name }) => String(name)) : [];
  const similar = keys.find((key) => foldCase(key).startsWith(prefix));
  if (similar === undefined) return;
  const message = `A table ${excerpt(String(names[0]))} was added beside the key '${excerpt(similar)}'. To add one key with dots, quote it in the path: '${excerpt(names.join('.'))}'.`;
  context.warnings.push({ code: 'KEY_NESTED', message });
}

/** Adds the first of `names` to a map, and the others as tables inside one another. */
export function addKeys(
  context: EditContext,
  node: PSNode,
  names: readonly PathStep[],
  value: Value,
): Change | undefined {
  const nest = (keys: readonly PathStep[]): Value =>
    keys.reduceRight((inner, key) => map([valueFromJS(key)], [inner]), value);
  if (isPlaceholder(context, node)) return setValue(context, node, nest(names));
  if (node.kind !== 'map' && node.type !== UNRESOLVED) {
    const what = node.kind === 'list' ? 'a list' : 'a single value';
    throw refusal(`This is ${what}, not a table, so no key can be added to it. Set it as a whole.`);
  }
  const container = context.outline.container(node);
  const [name = '', ...rest] = names;
  // String data has no tables inside it, so the dots can only be part of the key.
  if (container.stringData) return addLines(context, node, container, [[names.join('.'), value]]);
  if (rest.length > 0) warnOfDottedKeys(context, node, names);
  return addEntry(context, node, container, name, nest(rest));
}
