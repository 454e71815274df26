// Random edits, and what they should do to a value as PowerShell describes it.
import type { PSDocument } from '@psdata/editor';
import { toNode, walk, type PSNode } from '@psdata/model';
import fc from 'fast-check';
import { describeNode } from '../../src/describe-node.js';
import { canonical, type Description } from '../../src/description.js';

/** A whole number below `limit`. */
export type Random = (limit: number) => number;

export interface RandomEdit {
  readonly action: 'set' | 'add' | 'append' | 'delete';
  /** For `add`, the table that gets `key`. */
  readonly node: PSNode;
  readonly key: string;
  readonly value: unknown;
}

export function seeded(seed: number): Random {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 9973 });
  let count = 0;
  return (limit) => ((numbers[count % 9973] ?? 0) + Math.floor(count++ / 9973) * 7919) % limit;
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random(choices.length)] as T;
}

export const STRINGS = [
  ...['', 'plain', "O'Neil", '"$x" `n $(1)', ' C:\\temp\\ ', '# <# a = 1; b, c', 'one\n\'@\n"@'],
  ...['one\ntwo', 'one\r\ntwo', '\t\x1b', '日本😀'],
];

function randomValue(random: Random, strings: readonly string[], depth = 0): unknown {
  const members = () =>
    Array.from({ length: random(3) }, () => randomValue(random, strings, depth + 1));
  const choice = random(depth > 1 ? 6 : 9);
  if (choice < 4) return pick(random, strings);
  if (choice < 6) return pick(random, [7, -1, 1.5, 5_000_000_000, true, null]);
  return choice < 8
    ? members()
    : Object.fromEntries(members().map((item, at) => [`K-${at}`, item]));
}

export function randomEdit(
  random: Random,
  root: PSNode,
  strings: readonly string[],
  onlyStrings = false,
): RandomEdit {
  const node = pick(random, [...walk(root)]);
  const value = onlyStrings ? pick(random, strings) : randomValue(random, strings);
  const action = node.parent ? pick(random, ['set', 'delete', 'add', 'append'] as const) : 'add';
  if (action === 'set' || action === 'delete') return { action, node, key: '', value };
  const target =
    node.kind === 'leaf' && (onlyStrings || action === 'add') ? (node.parent ?? node) : node;
  if (target.kind !== 'map') return { action: 'append', node: target, key: '', value };
  const unused = ['Prerelease', 'Tags', 'HelpInfoURI', 'Note', "It's new"].filter(
    (name) => !target.get(name),
  );
  return {
    action: 'add',
    node: target,
    key: pick(random, [...unused, `Key${random(1e9)}`]),
    value,
  };
}

export function applyEdit(document: PSDocument, { action, node, key, value }: RandomEdit): void {
  if (action === 'delete') document.delete(node.path);
  else if (action === 'add') document.set(`${node.path}["${key}"]`, value);
  else document[action](node.path, value);
}

const MANIFEST_LIST =
  /^(\w+ToExport|(Required|Nested)\w+|(Scripts|Types|Formats)ToProcess|(Module|File)List|PrivateData\.PSData\.Tags)$/i;

function change(old: Description, { action, node, key, value }: RandomEdit): Description[] {
  const added = describeNode(toNode(value));
  if (action === 'delete') return [];
  if (action === 'set') return [added];
  if (old && 'entries' in old) {
    return [{ ...old, entries: [...old.entries, [{ type: 'System.String', text: key }, added]] }];
  }
  if (old && 'items' in old) return [{ ...old, items: [...old.items, added] }];
  // In a manifest's list, '' stands for no items.
  const isNone = !old || ('text' in old && old.text === '' && MANIFEST_LIST.test(node.path));
  return [{ type: 'System.Object[]', items: isNone ? [added] : [old, added] }];
}

function descend(old: Description, route: readonly PSNode[], edit: RandomEdit): Description[] {
  const [next, ...rest] = route;
  if (!next) return change(old, edit);
  if (old && 'items' in old) {
    const items = old.items.flatMap((item, index) =>
      index === next.name ? descend(item, rest, edit) : [item],
    );
    return [{ ...old, items }];
  }
  if (!old || !('entries' in old)) throw new Error(`PowerShell has nothing at ${next.path}.`);
  const wanted = JSON.stringify(next.key && describeNode(next.key));
  const entries = old.entries.flatMap(([key, item]) =>
    (JSON.stringify(key) === wanted ? descend(item, rest, edit) : [item]).map(
      (result): [Description, Description] => [key, result],
    ),
  );
  return [{ ...old, entries }];
}

export function intended(before: Description, edit: RandomEdit): Description {
  const route: PSNode[] = [];
  for (let node = edit.node; node.parent; node = node.parent) route.unshift(node);
  return canonical(descend(before, route, edit)[0] ?? null);
}
