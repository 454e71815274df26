// The model merges the values, and shares all that it leaves alone. Here the text follows it.
import { merge, walk, type MergeOptions, type PSNode } from '@psdata/model';
import {
  childrenOf,
  showKey,
  UNRESOLVED,
  valueOf,
  type ListValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { DOUBLE, INT32, NULL, STRING } from '@psdata/rules/internal';
import { CONVERTERS } from '@psdata/syntax/internal';
import { unlessRefused } from '@psdata/text/internal';
import type { Member } from '../outline/members.js';
import { refusal } from '../refusal.js';
import { samePlainValue, sameValue } from '../same-value.js';
import { forEachNode, type Change } from './change.js';
import { placeComments, slotOf } from './comments.js';
import type { EditContext } from './context.js';
import { addItems } from './lists.js';
import { follow, type Round, type Route } from './rounds.js';
import { addLines } from './string-data.js';
import { addEntries, type NewEntry } from './tables.js';
import { setValue } from './values.js';

const KINDS = { map: 'a table', list: 'a list', leaf: 'a single value' };

/** Whether each old item is still at its index, as it was or with more merged into it. */
function keepsItems(old: ListValue, { items }: ListValue): boolean {
  return old.items.every((item, index) => {
    const now = items[index];
    return (
      now === item || (item.kind === 'map' && now?.kind === 'map' && item.keys[0] === now.keys[0])
    );
  });
}

function addNewEntries(context: EditContext, node: PSNode, merged: MapValue): Change {
  const from = childrenOf(valueOf(node) as MapValue).length;
  const entries = merged.keys.slice(from).map((key, index): NewEntry => {
    if (key.kind !== 'leaf' || ![STRING, INT32, DOUBLE].includes(key.type))
      throw refusal(`The key ${showKey(key)} is no string or plain number, so it cannot be added.`);
    return [key.value as string | number, merged.values[from + index] as Value];
  });
  const container = context.outline.container(node);
  return (container.stringData ? addLines : addEntries)(context, node, container, entries);
}

/**
 * The rounds that merge `layer` into a document. New entries have one of their own, because a list
 * without brackets grows into the same gap as the table that it ends. `source` is the document that
 * the layer is the root of, if it is one's.
 */
export function mergeRounds(
  layer: PSNode,
  source: EditContext | undefined,
  options: MergeOptions,
): Round[] {
  const layerNodes = new Map(Array.from(walk(layer), (node) => [valueOf(node), node]));
  const grownTables: [Route, MapValue][] = [];
  const newMembers: [Route, Member][] = [];

  function memberInSource(value: Value): Member | undefined {
    const node = layerNodes.get(value);
    return node && source && unlessRefused(() => source.outline.member(node));
  }

  const originalOf: EditContext['originalOf'] = (value) => {
    const member = memberInSource(value);
    return member && source && { tree: source.tree, member, unit: source.style.unit };
  };

  function replace(context: EditContext, node: PSNode, value: Value): Change | undefined {
    const old = valueOf(node);
    if ((context.isTyped ? sameValue : samePlainValue)(value, old)) return undefined;
    const wouldMerge = ({ kind }: Value): boolean =>
      kind === 'map' || (kind === 'list' && (options.lists ?? 'replace') !== 'replace');
    const pair = [old, value];
    if (pair.some(({ type }) => type === UNRESOLVED) && pair.some(wouldMerge))
      throw refusal(
        'One of the two values cannot be evaluated, so they cannot be merged. Supply its variables.',
      );
    return setValue(context, node, value);
  }

  function patch(context: EditContext, node: PSNode, merged: Value, route: Route): Change[] {
    const old = valueOf(node);
    if (merged === old) return [];
    const isExtended =
      node.kind !== 'leaf' &&
      merged.kind !== 'leaf' &&
      !layerNodes.has(merged) &&
      // A credential is written as one command, so it changes as a whole.
      old.extra?.typeNames?.[0] !== CONVERTERS.PSCredential &&
      (merged.kind === 'map' || keepsItems(old as ListValue, merged));
    if (!isExtended) return forEachNode([node], () => replace(context, node, merged));

    const children = childrenOf(merged);
    const count = node.children.length;
    const changes = node.children.flatMap((child, index) =>
      patch(context, child, children[index] as Value, [...route, index]),
    );
    if (children.length === count) return changes;
    children.slice(count).forEach((child, index) => {
      const member = memberInSource(child);
      if (member) newMembers.push([[...route, count + index], member]);
    });
    if (merged.kind === 'list')
      return changes.concat(
        forEachNode([node], () => addItems(context, node, children.slice(count))),
      );
    grownTables.push([route, merged]);
    return changes;
  }

  const mergeValues: Round = (context, root) => {
    const merged = valueOf(merge([root, layer], options));
    if (layer.type === NULL) return [];
    if (root.kind !== layer.kind && root.type !== NULL)
      throw refusal(
        `This holds ${KINDS[root.kind]}, so merging ${KINDS[layer.kind]} into it would replace it all.`,
      );
    return patch({ ...context, originalOf }, root, merged, []);
  };

  const growTables: Round = (context, root) =>
    grownTables.flatMap(([route, merged]) =>
      forEachNode([follow(root, route)], (node) =>
        addNewEntries({ ...context, originalOf }, node, merged),
      ),
    );

  const copyComments: Round = (context, root) =>
    newMembers.flatMap(([route, member]) => {
      const { comments, text } = slotOf(source as EditContext, member);
      const split = comments.length - text.beside.length;
      return forEachNode(comments.length > 0 ? [follow(root, route)] : [], (node) =>
        placeComments(context, node, comments.slice(0, split), comments.slice(split)),
      );
    });

  return [mergeValues, growTables, copyComments];
}
