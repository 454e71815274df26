import type { PSNode } from '@psdata/model';
import { stringLeaf, valueFromJS, type PathStep, type Value } from '@psdata/model/internal';
import { isBareKey, quoteKey, quoteString } from '@psdata/rules';
import { CUSTOM_OBJECT } from '@psdata/rules/internal';
import { findCommentedEntry, type CommentedEntry } from '../layout/commented-entries.js';
import { gapIn } from '../layout/gaps.js';
import { newlineIn } from '../layout/lines.js';
import { openAfter, openEmpty, placeLast } from '../layout/open-gap.js';
import { headLike, lastHeads } from '../layout/style.js';
import { rangeAfter, type Container } from '../outline/members.js';
import { render } from '../rendering/render.js';
import { canEncode, quoteLike, quoteWithin } from '../rendering/strings.js';
import { underCasts } from './casts.js';
import { addition, type Change } from './change.js';
import type { EditContext } from './context.js';

/** In quotes if it needs them, or if the neighbours have them without need. */
export function renderKey(
  { encoding }: EditContext,
  name: PathStep,
  heads: readonly string[],
): string {
  if (typeof name === 'number') return String(name);
  if (!canEncode(quoteString(name), encoding)) return quoteWithin(encoding, name);
  const quotedNames = heads.map((head) => /^(['"])(.*)\1/.exec(head)?.[2]);
  const quotesAll =
    !quotedNames.includes(undefined) && quotedNames.some((quoted) => isBareKey(quoted ?? ''));
  return quotesAll ? (quoteLike(heads[0] ?? '', name, '') ?? quoteString(name)) : quoteKey(name);
}

/** The key of a custom object is a string, whatever it is written as. */
function keyIn(table: PSNode, name: PathStep): Value {
  return valueFromJS(table.type === CUSTOM_OBJECT ? String(name) : name);
}

function uncomment(
  context: EditContext,
  table: PSNode,
  container: Container,
  { start, end, head, tail, shown, previous, ...found }: CommentedEntry,
  given: Value,
): Change {
  const { members } = container;
  // Editors put the `#` in the first column, whatever the line's indentation.
  const indent = found.indent || (members.at(-1)?.indent ?? '');
  const newline = newlineIn(context.tree.text.slice(end, end + 2)) ?? context.style.newline;
  const written = render(context, given, { container, indent, newline, expand: true, old: shown });
  const key = stringLeaf(found.key);
  const value = underCasts(context, container, key, written.value);
  const above = members.slice(0, previous ? previous.index + 1 : 0);
  const index = above.filter(({ flattens }) => flattens === undefined).length;
  const text = indent + head + written.text + tail;
  return addition(table, [{ key, value }], [{ start, end, text }], index);
}

export type NewEntry = readonly [name: PathStep, value: Value];

/** Adds entries after the last one. */
export function addEntries(
  context: EditContext,
  table: PSNode,
  container: Container,
  entries: readonly NewEntry[],
): Change {
  const { tree } = context;
  const last = container.members.at(-1);
  const placement = placeLast(tree, container, context.style);
  const { ownLine } = placement;
  const heads = lastHeads(tree.text, container);
  const added = entries.map(([name, given]) => {
    const neighbour =
      last && given.kind === 'leaf' ? { text: tree.text, statement: last.statement } : undefined;
    const written = render(context, given, { ...placement, container, expand: ownLine, neighbour });
    const key = keyIn(table, name);
    const head = headLike(
      ownLine ? heads : heads.slice(0, 1),
      renderKey(context, name, heads),
      '=',
    );
    const value = underCasts(context, container, key, written.value);
    return { key, value, text: head + written.text };
  });
  const { start, end } = last ? rangeAfter(last) : container;
  const [before, after, between] = last
    ? openAfter(tree, last, gapIn(tree, { start, end }), ';', placement)
    : openEmpty(tree, container, placement);
  const text = before + added.map((entry) => entry.text).join(between) + after;
  return addition(table, added, [{ start, end, text }]);
}

/** Adds one entry, in the place of its line if the table has it commented out. */
export function addEntry(
  context: EditContext,
  table: PSNode,
  container: Container,
  name: PathStep,
  given: Value,
): Change {
  const commented = typeof name === 'string' && findCommentedEntry(context.tree, container, name);
  return commented
    ? uncomment(context, table, container, commented, given)
    : addEntries(context, table, container, [[name, given]]);
}
