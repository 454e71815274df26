// Appending by path: to lists, and to what stands for a list of none or one.
import { lookUp } from '@psdata/lint/internal';
import { select, type Path, type PSNode } from '@psdata/model';
import {
  childrenOf,
  keyText,
  list,
  missingKeys,
  runtimeKey,
  valueOf,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { NULL } from '@psdata/rules/internal';
import { unlessRefused } from '@psdata/text/internal';
import { findCommentedEntry } from '../layout/commented-entries.js';
import { isLone } from '../outline/wrappers.js';
import type { AppendOptions } from '../ps-document.js';
import { refusal } from '../refusal.js';
import { forEachNode, type Change } from './change.js';
import type { EditContext } from './context.js';
import { addItems } from './lists.js';
import { manifestListAt, warnOfExports } from './manifest-lists.js';
import { addKeys, isPlaceholder, pairValue, setValue } from './values.js';

/** Equal as PowerShell sees it: the case of strings and the order of keys do not count. */
function isSameItem(left: Value, right: Value): boolean {
  if (left.kind === 'leaf' || right.kind === 'leaf')
    return left.kind === right.kind && runtimeKey(left) === runtimeKey(right);
  if (left.kind !== right.kind || childrenOf(left).length !== childrenOf(right).length)
    return false;
  return childrenOf(left).every((child, index) => {
    const other =
      left.kind === 'map'
        ? lookUp(right, keyText(left.keys[index] as Value))
        : childrenOf(right)[index];
    return other !== undefined && isSameItem(child, other);
  });
}

function hasItem(old: Value, item: Value, isInManifest: boolean): boolean {
  // Only in a manifest does a table stand for a list of one.
  if (old.kind === 'map' && !isInManifest) return false;
  const items = old.kind === 'list' ? old.items : [old];
  // A module that is required in some version is required.
  const names = isInManifest ? items.flatMap((other) => lookUp(other, 'ModuleName') ?? []) : [];
  return [...items, ...names].some((other) => isSameItem(other, item));
}

function appendTo(context: EditContext, node: PSNode, item: Value): Change | undefined {
  if (node.kind === 'list') return addItems(context, node, [item]);
  if (node.kind === 'map')
    throw refusal(
      'This is a table, not a list. Set a key to add to it, or set a list in its place.',
    );
  const { statement, value, container } = context.outline.member(node);
  if (container?.stringData)
    throw refusal('A ConvertFrom-StringData block holds only strings, not lists.');
  if (node.type === NULL && statement.kind === 'literal')
    return setValue(context, node, list([item]));
  if (isLone(statement, value)) return pairValue(context, node, item);
  throw refusal(
    'This value is computed and may be a list or not, so nothing can be appended. Set it as a whole.',
  );
}

function appendAt(
  context: EditContext,
  node: PSNode,
  item: Value,
  unique = false,
): Change | undefined {
  const key = manifestListAt(node, []);
  if (unique && hasItem(valueOf(node), item, key !== undefined)) return undefined;
  if (!key) return appendTo(context, node, item);

  warnOfExports(context, key, node, item);
  const isTable = node.kind === 'map';
  if (isPlaceholder(context, node) || (isTable && node.children.length === 0))
    return setValue(context, node, list([item]));
  const isOneTable = isTable && isLone(context.outline.member(node).statement, valueOf(node));
  return (isOneTable ? pairValue : appendTo)(context, node, item);
}

function isCommentedOut(
  { tree, outline }: EditContext,
  table: PSNode,
  [name, inner]: readonly PathStep[],
): boolean {
  if (table.kind !== 'map' || typeof name !== 'string' || inner !== undefined) return false;
  const container = unlessRefused(() => outline.container(table));
  return container?.form === 'table' && findCommentedEntry(tree, container, name) !== undefined;
}

export function appendAll(
  context: EditContext,
  root: PSNode,
  path: Path,
  item: Value,
  { create, unique }: AppendOptions,
): Change[] {
  const matches = select(root, path);
  if (matches.length > 0)
    return forEachNode(matches, (node) => appendAt(context, node, item, unique));

  const isMeant = ([node, names]: [PSNode, PathStep[]]): boolean =>
    create || manifestListAt(node, names) !== undefined || isCommentedOut(context, node, names);
  const meant = new Map([...missingKeys(root, path)].filter(isMeant));
  // With no list to make, this throws the error that says how far the path got.
  if (meant.size === 0) select(root, path, { required: true });
  return forEachNode(meant.keys(), (node) => {
    const names = meant.get(node) ?? [];
    const key = manifestListAt(node, names);
    if (key) warnOfExports(context, key, undefined, item);
    // A manifest's keys are written in their usual case.
    return addKeys(context, node, key?.path.split('.').slice(-names.length) ?? names, list([item]));
  });
}
