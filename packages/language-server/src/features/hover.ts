import type { PSNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { visit, type SyntaxNode, type SyntaxTree } from '@psdata/syntax';
import { stringify } from '@psdata/writer';
import { MarkupKind, type Hover, type Position } from 'vscode-languageserver-types';
import { cursorAt, nameOf } from '../cursor.js';
import { codeBlock, plainText } from '../markdown.js';
import { unlessUnreadable, type ParsedText } from '../parsed-text.js';
import { describe, sameKey } from '../schemas.js';

/** The nodes that only hold other values. The one to explain is inside them. */
const HOLDERS = /^(script|table|entry|array|commas|if|block|data|assignment|invalid)$/;

/** A longer value is cut. */
const LONGEST_VALUE = 400;

function isHolder(node: SyntaxNode): boolean {
  return HOLDERS.test(node.kind === 'prefixed' ? node.operand.kind : node.kind);
}

/** The outermost expression at an offset that is not a holder, such as all of `2 * 1KB`. */
function expressionAt(
  { root }: SyntaxTree,
  offset: number,
): { node: SyntaxNode; isKey: boolean } | undefined {
  let found: ReturnType<typeof expressionAt>;
  visit(root, (node, parent) => {
    if (found || offset < node.start || offset >= node.end) return false;
    const isKey = parent?.kind === 'entry' && parent.key === node;
    // On the cast or the opening bracket of a table or a list, it is that whole which is meant.
    const body = node.kind === 'prefixed' ? node.operand : node;
    const isOnBracket = /^(table|array)$/.test(body.kind) && offset < body.start + 2;
    if (isOnBracket || !isHolder(node)) found = { node, isKey };
    return !found;
  });
  return found;
}

function worthOf(node: PSNode): string {
  if (node.kind !== 'leaf') {
    const { length } = node.children;
    return `[${node.type}] # ${length} ${node.kind === 'map' ? 'key' : 'item'}${length === 1 ? '' : 's'}`;
  }
  if (node.value === null) return '$null';
  // A leaf holds a decimal as its digits.
  const text =
    node.type === 'System.Decimal' || typeof node.value === 'bigint'
      ? String(node.value)
      : stringify(node.value);
  return `[${node.type}] ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`;
}

function keyDescription(parsed: ParsedText, offset: number): string | undefined {
  const cursor = cursorAt(parsed.tree, offset);
  if (cursor?.role !== 'key') return undefined;
  const written = nameOf(parsed.tree.text, cursor.word);
  return describe(parsed, cursor.path, false).keys.find(({ name }) => sameKey(name, written))
    ?.description;
}

/** A key's description, or the .NET type and the worth of a value. Nothing is run to find it. */
export function hover(parsed: ParsedText, position: Position): Hover | undefined {
  const offset = parsed.offsetAt(position);
  const { node, isKey } = expressionAt(parsed.tree, offset) ?? {};
  if (!node) return undefined;
  const isName = isKey && node.kind === 'literal' && node.type === 'System.String';
  const { maxSize } = parsed.options;
  const value = isName
    ? undefined
    : unlessUnreadable(() => parseNode(parsed.tree.text.slice(node.start, node.end), { maxSize }));
  const description = isKey ? keyDescription(parsed, offset) : undefined;
  const parts = [
    ...(value ? [codeBlock(worthOf(value))] : []),
    ...(value && isKey && value.type !== 'System.String'
      ? ['This key is not a string. Put it in quotes to make it one.']
      : []),
    ...(description === undefined ? [] : [plainText(description)]),
  ];
  if (!parts.length) return undefined;
  const range = value?.kind === 'leaf' || isKey ? node : { start: node.start, end: offset + 1 };
  return {
    contents: { kind: MarkupKind.Markdown, value: parts.join('\n\n') },
    range: parsed.rangeOf(range),
  };
}
