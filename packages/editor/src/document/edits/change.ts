import type { PSNode } from '@psdata/model';
import { valueOf, type Value } from '@psdata/model/internal';
import { PSDataError, type TextEdit } from '@psdata/text';
import { narrowEdit, withPlace } from '@psdata/text/internal';

/** Text edits, with what they are meant to do to the data, so that the result can be checked. */
export interface Change {
  readonly edits: readonly TextEdit[];
  /** For each node, its new value given the old one. Undefined removes it. */
  readonly updates: readonly (readonly [PSNode, (old: Value) => Value | undefined])[];
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function replacement(node: PSNode, value: Value, edits: readonly TextEdit[]): Change {
  return { edits, updates: [[node, () => value]] };
}

/** A new entry, or without a key a new item. */
export interface NewMember {
  readonly key?: Value;
  readonly value: Value;
}

/** Adds members to a map or a list. They go last, unless entries are given an `index`. */
export function addition(
  node: PSNode,
  members: readonly NewMember[],
  edits: readonly TextEdit[],
  index = Infinity,
): Change {
  const keys = members.flatMap(({ key }) => key ?? []);
  const values = members.map(({ value }) => value);
  const insert = (old: readonly Value[], added: readonly Value[]): Value[] =>
    old.slice(0, index).concat(added, old.slice(index));
  const add = (old: Value): Value => {
    if (old.kind === 'list') return { ...old, items: insert(old.items, values) };
    if (old.kind === 'leaf') return old;
    return { ...old, keys: insert(old.keys, keys), values: insert(old.values, values) };
  };
  return { edits, updates: [[node, add]] };
}

/** Runs `work` for each node, and gives what it throws that node's path. */
export function forEachNode<Result>(
  nodes: Iterable<PSNode>,
  work: (node: PSNode) => Result | undefined,
): Result[] {
  return [...nodes].flatMap((node) => {
    try {
      const result = work(node);
      return result === undefined ? [] : [result];
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      const [outer, inner = ''] = [node.path, error.path];
      const dot = outer && /^[^[]/.test(inner) ? '.' : '';
      throw withPlace(error, { path: outer + dot + inner });
    }
  });
}

/** The edits of all the changes, as small as they can be and in the order of the text. */
export function mergeEdits(text: string, changes: readonly Change[]): TextEdit[] {
  // Where a list and its last item both grow at one offset, the item's text must come first.
  const depthOf = ({ updates }: Change): number => updates[0]?.[0].depth ?? 0;
  return changes
    .toSorted((a, b) => depthOf(b) - depthOf(a))
    .flatMap(({ edits }) => edits)
    .flatMap((edit) => narrowEdit(text, { ...edit, end: Math.min(edit.end, text.length) }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The value that the root has once the changes are made. */
export function intendedValue(root: PSNode, changes: readonly Change[]): Value {
  const updates = new Map(changes.flatMap((change) => change.updates));
  const ancestors = new Set<PSNode>();
  for (const [node] of updates) {
    for (let { parent } = node; parent && !ancestors.has(parent); parent = parent.parent)
      ancestors.add(parent);
  }

  function rebuild(node: PSNode): Value | undefined {
    let value = valueOf(node);
    if (node.kind !== 'leaf' && ancestors.has(node)) {
      const children = node.children.map(rebuild);
      const kept = children.filter((child) => child !== undefined);
      if (value.kind === 'list') value = { ...value, items: kept };
      if (value.kind === 'map')
        value = { ...value, keys: value.keys.filter((_, index) => children[index]), values: kept };
    }
    const update = updates.get(node);
    return update ? update(value) : value;
  }
  return rebuild(root) as Value;
}
