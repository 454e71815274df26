import type { PSNode } from '@psdata/model';
import { commentSlot, type CommentSlot } from '../layout/comments.js';
import { gapText } from '../layout/gaps.js';
import { headOf, rangeBefore, type Container, type Member } from '../outline/members.js';
import { refusal } from '../refusal.js';
import { canEncode, escapeFor } from '../rendering/strings.js';
import type { Change } from './change.js';
import type { EditContext } from './context.js';
import { gapBetweenLines, quoteOf, unquote, usualLineEnd } from './string-data.js';

/** A line of a ConvertFrom-StringData block has comments only above it, and they are in the string. */
function lineSlot(context: EditContext, block: Container, line: Member): CommentSlot {
  const { text } = context.tree;
  const quote = quoteOf(text, block);
  // The gap is lines and line ends by turns, and ends with the empty start of the member's line.
  const gap = gapBetweenLines(text, block, rangeBefore(line));
  let from = gap.length - 1;
  while (gap[from - 2]?.kind === 'comment') from -= 2;
  const own = gap.slice(from);
  const above = gapText(own);
  const indent = /^[ \t]*/.exec(headOf(text, line))?.[0] ?? '';
  const lineEnd = gap.at(-2)?.text ?? usualLineEnd(context, quote);
  return {
    comments: own
      .filter(({ kind }) => kind === 'comment')
      .map((comment) => (unquote(quote, comment.text, context.options) ?? comment.text).trim()),
    text: { above, before: '', beside: [] },
    lines: (comments) =>
      comments
        .flatMap((comment) => (comment[0] === '#' ? comment : asComments(contentOf(comment))))
        .map((comment) => indent + escapeFor(quote, comment) + lineEnd)
        .join(''),
    replace: (given) => [{ start: line.start - above.length, end: line.start, text: given.above }],
  };
}

export function slotOf(context: EditContext, member: Member): CommentSlot {
  return member.container?.stringData
    ? lineSlot(context, member.container, member)
    : commentSlot(context.tree, member, context.style);
}

/** What a comment says, without its marks. */
function contentOf(comment: string): string {
  if (comment[0] === '#') return comment.replace(/^# ?/, '').trimEnd();
  return comment
    .slice(2, -2)
    .trim()
    .replace(/[ \t]*(\r\n?|\n)[ \t]*/g, '\n');
}

/** The space after the `#` keeps a line from becoming `#requires`. */
function asComments(content: string): string[] {
  return content.split(/\r\n?|\n/).map((line) => `# ${line}`.trimEnd());
}

export function getComment(context: EditContext, node: PSNode): string | undefined {
  const { comments } = slotOf(context, context.outline.member(node));
  return comments.length > 0 ? comments.map(contentOf).join('\n') : undefined;
}

/** Puts `above` and `beside` in the place of a node's comments. Each starts with its `#` or `<#`. */
export function placeComments(
  context: EditContext,
  node: PSNode,
  above: readonly string[],
  beside: readonly string[],
): Change {
  if (!canEncode([...above, ...beside].join(''), context.encoding)) {
    throw refusal(
      `The file is in ${context.encoding}, which lacks a character of the comment. Convert the file to UTF-8.`,
    );
  }
  const member = context.outline.member(node);
  const slot = slotOf(context, member);
  const space = /^\s+/.exec(slot.text.beside[0] ?? '')?.[0] ?? ' ';
  const text = member.container?.stringData
    ? { above: slot.lines([...above, ...beside]), beside: [] }
    : { above: slot.lines(above), beside: beside.map((comment) => space + comment) };
  return { edits: slot.replace({ ...text, before: '' }), updates: [] };
}

export function setComment(
  context: EditContext,
  node: PSNode,
  content: string,
): Change | undefined {
  if (content === (getComment(context, node) ?? '')) return undefined;
  const comments = content === '' ? [] : asComments(content);
  const { above, before, beside } = slotOf(context, context.outline.member(node)).text;
  const staysBeside = comments.length === 1 && beside.length > 0 && !above && !before;
  return staysBeside
    ? placeComments(context, node, [], comments)
    : placeComments(context, node, comments, []);
}
