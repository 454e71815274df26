// The comments that are about a member: where they are, and how others take their place.
import { commentsOf, type SyntaxTree, type Token } from '@psdata/syntax';
import { indexAt } from '@psdata/syntax/internal';
import type { Range, TextEdit } from '@psdata/text';
import { textOf, type Member } from '../outline/members.js';
import { indentAfter } from './lines.js';
import { startsLine, type FileStyle } from './style.js';

/** A member's comments as they are written. */
export interface CommentText {
  /** Whole lines, each with its indentation and its line end. */
  readonly above: string;
  /** Block comments before it on its own line, with the space after them. */
  readonly before: string;
  /** Each with the space before it. */
  readonly beside: readonly string[];
}

/** The place of a member's comments. */
export interface CommentSlot {
  /** Each comment from its `#` or `<#` on, in the order of the text. */
  readonly comments: readonly string[];
  readonly text: CommentText;
  /** Puts each of these comments on a line of its own, for `above`. */
  lines(comments: readonly string[]): string;
  replace(text: CommentText): TextEdit[];
}

/** These are about the file or a part of it, so they and all above them stay where they are. */
const DIRECTIVE = /^#(!|requires\s|\s*(end)?region\b)/i;
const BETWEEN = ['whitespace', 'comment', 'comma', 'semicolon'];

/** After `Tags = 'a', 'b'` a comment is about the entry, and not about its last item. */
function endsWithHolder(tree: SyntaxTree, member: Member): boolean {
  const { container, index } = member;
  const hasNoBrackets = container?.form === 'bare' || container?.form === 'cast';
  return hasNoBrackets && index === container.members.length - 1 && !startsLine(tree, member);
}

export function commentSlot(tree: SyntaxTree, member: Member, style: FileStyle): CommentSlot {
  const { text, tokens } = tree;
  const near = commentsOf(tree, member);
  const isDirective = (comment: Token): boolean => DIRECTIVE.test(textOf(text, comment));
  const leading = near.leading.slice(near.leading.findLastIndex(isDirective) + 1);
  const ownsLineEnd = !endsWithHolder(tree, member);
  const trailing = ownsLineEnd ? near.trailing : [];
  const tokenBefore = (offset: number): Token | undefined => tokens[indexAt(tokens, offset) - 1];
  const spaceStart = (offset: number): number => {
    const token = tokenBefore(offset);
    return token?.kind === 'whitespace' ? token.start : offset;
  };

  const isInline = new Set<Token>();
  let lineStart = spaceStart(member.start);
  for (const comment of leading.toReversed()) {
    if (comment.end !== lineStart) break;
    isInline.add(comment);
    lineStart = spaceStart(comment.start);
  }
  const opener = tokenBefore(lineStart)?.kind ?? 'bom';
  const hasOwnLine = opener === 'newline' || opener === 'bom';
  const [first] = leading.filter((comment) => !isInline.has(comment));
  const above = { start: first ? spaceStart(first.start) : lineStart, end: lineStart };
  const codeStart = leading.find((comment) => isInline.has(comment))?.start ?? member.start;
  const before = { start: codeStart, end: member.start };
  const beside = trailing.map(({ start, end }): Range => ({ start: spaceStart(start), end }));

  let next = indexAt(tokens, member.end);
  const nextMember = indexAt(
    tokens,
    member.container?.members[member.index + 1]?.start ?? Infinity,
  );
  while (next < nextMember && BETWEEN.includes(tokens[next]?.kind ?? '')) next++;
  const endsLine = ownsLineEnd && (tokens[next]?.kind ?? 'newline') === 'newline';
  const lineEnd = tokens[next]?.start ?? text.length;
  // Spaces at the end of the line would become part of a comment that is put before them.
  const besideAt = endsLine
    ? { start: spaceStart(lineEnd), end: lineEnd }
    : { start: member.end, end: member.end };
  const indent = member.indent + (hasOwnLine ? '' : style.unit);
  const lines = (comments: readonly string[]): string =>
    comments.map((comment) => indent + comment + style.newline).join('');

  return {
    comments: [...leading, ...trailing].map((comment) => textOf(text, comment)),
    text: {
      above: textOf(text, above),
      before: textOf(text, before),
      beside: beside.map((range) => textOf(text, range)),
    },
    lines,
    replace(given) {
      // A line comment would swallow the code that follows on the line, so it goes above.
      const fits = endsLine || given.beside.every((comment) => comment.trimStart()[0] === '<');
      const top = given.above + (fits ? '' : lines(given.beside.map((each) => each.trimStart())));
      const side = fits ? given.beside.join('').replace(/^(?=\S)/, ' ') : '';
      return [
        hasOwnLine || !top
          ? { ...above, text: top }
          : {
              start: lineStart,
              end: codeStart,
              text: style.newline + top + (indentAfter(`\n${top.trimEnd()}`) ?? ''),
            },
        { ...before, text: given.before },
        ...beside.map((range) => ({ ...range, text: '' })),
        ...(side ? [{ ...besideAt, text: side }] : []),
      ];
    },
  };
}
