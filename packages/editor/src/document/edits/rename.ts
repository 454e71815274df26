import type { PSNode } from '@psdata/model';
import { keyIdentity, showKey, stringLeaf, valueOf, type Value } from '@psdata/model/internal';
import type { TextEdit } from '@psdata/text';
import { headLike } from '../layout/style.js';
import { headOf, type Container, type Member } from '../outline/members.js';
import { refusal } from '../refusal.js';
import type { Change } from './change.js';
import type { EditContext } from './context.js';
import { lineHead } from './string-data.js';
import { renderKey } from './tables.js';

/** How many entries on either side are asked whether the table is aligned. */
const NEIGHBOURS = 4;

function keyEdit(context: EditContext, member: Member, old: Value, name: string): TextEdit {
  const { text } = context.tree;
  const { start, statement, index } = member;
  const container = member.container as Container;
  const near = container.members.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
  const heads = [member, ...near].map((each) => headOf(text, each));
  const end = statement.start;
  if (container.stringData) return { start, end, text: lineHead(context, container, name, heads) };
  const key = renderKey(context, name, heads.slice(0, 1));
  // A comment or a line end between the key and its value stays as it is.
  const isPlain = /^[ \t]*=[ \t]*$/.test(text.slice(old.end, end));
  return isPlain
    ? { start, end, text: headLike(heads, key, '=') }
    : { start, end: old.end, text: key };
}

export function renameKey(context: EditContext, node: PSNode, name: string): Change | undefined {
  const { key, parent } = node;
  if (!key || !parent) throw refusal('This is no entry of a table, so it has no key to rename.');
  if (node.name === name) return undefined;
  const [old, renamed] = [valueOf(key), stringLeaf(name)];
  const isTaken = parent.children.some(
    (other) => other !== node && keyIdentity(valueOf(other.key as PSNode)) === keyIdentity(renamed),
  );
  if (isTaken) throw refusal(`The table has a key ${showKey(renamed)} already. Delete that first.`);
  const member = context.outline.member(node);
  const rename = (table: Value): Value =>
    table.kind === 'map'
      ? { ...table, keys: table.keys.map((each) => (each === old ? renamed : each)) }
      : table;
  return { edits: [keyEdit(context, member, old, name)], updates: [[parent, rename]] };
}
