// Edits of a ConvertFrom-StringData block. Its escapes go inside those of the string around it.
import type { PSNode } from '@psdata/model';
import { stringLeaf, valueOf, type Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { stringDataEntries } from '@psdata/reader/internal';
import { leafText, STRING } from '@psdata/rules/internal';
import { PSDataError, type Range } from '@psdata/text';
import type { Gap } from '../layout/gaps.js';
import { headLike, lastHeads } from '../layout/style.js';
import {
  headOf,
  rangeAfter,
  rangeBefore,
  textOf,
  type Container,
  type Member,
} from '../outline/members.js';
import { refusal } from '../refusal.js';
import { readBack } from '../rendering/render.js';
import { canEncode, escapeFor, escapeUnits, isExpandable } from '../rendering/strings.js';
import { underCasts } from './casts.js';
import { addition, insertion, replacement, type Change } from './change.js';
import type { EditContext } from './context.js';
import type { NewEntry } from './tables.js';

const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};
/** Lines are trimmed, so white space at either end is escaped too. */
const NEEDS_ESCAPE = /[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]|^\s|\s$/gu;

/** The quote that opens the block's string, with the `@` of a here-string. */
export function quoteOf(text: string, { stringData, start }: Container): string {
  return text.slice(stringData?.data.start, start);
}

function lineEndIn(quote: string): RegExp {
  if (!isExpandable(quote)) return /(\r?\n)/;
  // Two backticks stand for one, and escape nothing.
  return /(?=`[rn\n]|[\r\n])(?<=(?:^|[^`])(?:``)*)((?:`r|\r)?(?:`n|`?\n))/;
}

/** To the parser the block is one token, so its comments and line ends are told apart here. */
export function gapBetweenLines(text: string, block: Container, range: Range): Gap {
  return textOf(text, range)
    .split(lineEndIn(quoteOf(text, block)))
    .map((piece, index): Gap[number] => ({
      kind: index % 2 ? 'newline' : piece.trim() ? 'comment' : 'whitespace',
      text: piece,
    }));
}

function renderValue({ encoding }: EditContext, quote: string, value: Value): string {
  if (value.kind !== 'leaf' || value.type !== STRING) {
    throw refusal('A ConvertFrom-StringData block holds only strings. Give the value as a string.');
  }
  const byCode = (found: string): string => escapeUnits(found, (hex) => `\\u${hex}`);
  const escaped = leafText(value)
    .replace(NEEDS_ESCAPE, (found) => NAMED_ESCAPES[found] ?? byCode(found))
    .replace(/[^\0-\x7f]/gu, (found) => (canEncode(found, encoding) ? found : byCode(found)));
  return escapeFor(quote, escaped);
}

/** What a part of a string that `quote` opens stands for. */
export function unquote(
  quote: string,
  part: string,
  options: ParseNodeOptions,
): string | undefined {
  const text = quote.length > 1 ? `${quote}\n${part}\n${quote.slice(1)}@` : quote + part + quote;
  const result = readBack(text, options);
  return result instanceof PSDataError || result.value.kind !== 'leaf'
    ? undefined
    : leafText(result.value);
}

/** Whether a block of this one line would hold just this key. Keys have no escapes. */
function givesKey(
  context: EditContext,
  quote: string,
  delimiter: string,
  head: string,
  name: string,
): boolean {
  const line = unquote(quote, head, context.options);
  if (line === undefined) return false;
  const isOneLine = !/[\r\n]/.test(name) && !name.includes(delimiter) && name.trim() !== '';
  return isOneLine && stringDataEntries(line, delimiter)[0]?.key === name;
}

export function setLine(
  context: EditContext,
  node: PSNode,
  block: Container,
  line: Member,
  given: Value,
): Change {
  const { text } = context.tree;
  const written = renderValue(context, quoteOf(text, block), given);
  const value = underCasts(context, block, node.key && valueOf(node.key), given);
  const { start, end } = line.statement;
  // After `key =` with no value, the space that belongs after the delimiter may be missing.
  const lacksSpace = start === end && /\s\S$/.test(headOf(text, line));
  return replacement(node, value, [
    lacksSpace
      ? { start, end: text[end] === ' ' ? end + 1 : end, text: ` ${written}` }
      : { start, end, text: written },
  ]);
}

/** The `name = ` of a line, with the indentation and the spacing of `heads`. */
export function lineHead(
  context: EditContext,
  block: Container,
  name: string,
  heads: readonly string[],
): string {
  const [quote, delimiter] = [
    quoteOf(context.tree.text, block),
    block.stringData?.delimiter ?? '=',
  ];
  const indent = /^[ \t]*/.exec(heads[0] ?? '')?.[0] ?? '';
  // The head of an empty value says nothing of the space after the delimiter.
  const models = heads.filter((head) => !/\s\S$/.test(head));
  const head = headLike(models, indent + escapeFor(quote, name), delimiter);
  if (canEncode(name, context.encoding) && givesKey(context, quote, delimiter, head, name))
    return head;
  throw refusal(
    `A ConvertFrom-StringData block has no escapes for keys, and cannot hold this one. A key is not empty, has no ${delimiter}, line end or outer space, does not start with #, and fits the file's encoding.`,
  );
}

/** The line end for a block that shows none. */
export function usualLineEnd({ style }: EditContext, quote: string): string {
  return isExpandable(quote) && quote.length === 1 ? '`n' : style.newline.replace(/\r$/, '\n');
}

export function addLines(
  context: EditContext,
  node: PSNode,
  block: Container,
  entries: readonly NewEntry[],
): Change {
  const { text } = context.tree;
  const quote = quoteOf(text, block);
  const last = block.members.at(-1);
  const heads = lastHeads(text, block);
  const added = entries.map(([name, given]) => {
    const key = stringLeaf(String(name));
    const written = renderValue(context, quote, given);
    const value = underCasts(context, block, key, given);
    return { key, value, line: lineHead(context, block, String(name), heads) + written };
  });

  const lineEnd = lineEndIn(quote);
  const range = last ? rangeAfter(last) : block;
  const gap = textOf(text, range);
  const found = lineEnd.exec(gap);
  const newline =
    found?.[0] ??
    (last && lineEnd.exec(textOf(text, rangeBefore(last)))?.[0]) ??
    usualLineEnd(context, quote);
  const line = added.map((entry) => entry.line).join(newline);
  const edit = last
    ? insertion(range.start + (found?.index ?? gap.length), newline + line)
    : insertion(range.end, quote.length > 1 ? line + newline : (gap.trim() ? newline : '') + line);
  return addition(node, added, [edit]);
}
