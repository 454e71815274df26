// Where a cursor stands among the keys of a file. It goes by tokens, since the tree of a half-typed
// file has holes just where the cursor is.
import type { SyntaxTree, Token } from '@psdata/syntax';
import type { Range } from '@psdata/text';

export interface Cursor {
  /** Whether a key or a value belongs here. */
  readonly role: 'key' | 'value';
  /** The keys that lead to the cursor's table or, for a value, to that value. */
  readonly path: readonly string[];
  /** The word or the string that the cursor touches. It is empty between two. */
  readonly word: Range;
  /** The other keys of the cursor's table. */
  readonly siblings: readonly string[];
  /** Whether a `=` follows the word. */
  readonly hasValue: boolean;
}

interface Bracket {
  readonly isTable: boolean;
  readonly keys: Token[];
  /** The key whose value is being read. */
  key?: Token | undefined;
}

const BLANK = /^(bom|whitespace|continuation|comment)$/;
const LONGEST_WORD = 200;

/** A key's text. Escapes in double quotes are rare in keys, and stay as written. */
export function nameOf(text: string, { start, end }: Range): string {
  const [, quote, inside] = /^(['"])(.*?)\1?$/s.exec(text.slice(start, end)) ?? [];
  return quote && inside !== undefined
    ? inside.replaceAll(quote + quote, quote)
    : text.slice(start, end);
}

/** Undefined inside a comment, a script block or a string of several lines. */
function wordAt({ text, tokens }: SyntaxTree, offset: number): Range | undefined {
  const index = tokens.findLastIndex(({ start }) => start < offset);
  const token = tokens[index];
  const written = token ? text.slice(token.start, token.end) : '';
  if (token?.kind === 'comment' && (offset < token.end || written.startsWith('#')))
    return undefined;
  if (token?.kind === 'scriptblock' && offset < token.end) return undefined;
  if (token?.kind === 'string') {
    if (/[\r\n]/.test(text.slice(token.start, offset))) return undefined;
    // A string that is not closed yet takes in the rest of its line.
    return { start: token.start, end: /^(['"]).*\1$/.test(written) ? token.end : offset };
  }
  const next = tokens[index + 1];
  if (next?.kind === 'string' && next.start === offset)
    return /[\r\n]/.test(text.slice(offset, next.end)) ? undefined : next;
  // A half-typed word such as `top-` may be several tokens.
  const before =
    /[^\s=;,(){}>\ufeff]*$/.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0] ?? '';
  const after = /^[^\s=;,(){}#<@]*/.exec(text.slice(offset, offset + LONGEST_WORD))?.[0] ?? '';
  return { start: offset - before.length, end: offset + after.length };
}

export function cursorAt(tree: SyntaxTree, offset: number): Cursor | undefined {
  const { text, tokens } = tree;
  const word = wordAt(tree, offset);
  if (!word) return undefined;
  const open: Bracket[] = [];
  let previous: Token | undefined;
  let found: { bracket: Bracket | undefined; path: string[]; isKey: boolean } | undefined;
  const arrive = (): NonNullable<typeof found> => {
    const bracket = open.at(-1);
    const path = open.flatMap(({ key }) => (key ? nameOf(text, key) : []));
    return { bracket, path, isKey: Boolean(bracket?.isTable && !bracket.key) };
  };

  for (const token of tokens) {
    if (token.end > word.start) found ??= arrive();
    if (BLANK.test(token.kind)) continue;
    const bracket = open.at(-1);
    if (token.kind === 'open') open.push({ isTable: text.startsWith('@{', token.start), keys: [] });
    else if (token.kind === 'close') open.pop();
    else if (token.kind === 'equals' && bracket?.isTable && previous)
      bracket.keys.push((bracket.key = previous));
    else if (token.kind === 'semicolon' || token.kind === 'newline') {
      // After these, a value goes on in the next line.
      if (token.kind === 'newline' && /^(equals|comma|operator)$/.test(previous?.kind ?? ''))
        continue;
      if (bracket) bracket.key = undefined;
    }
    previous = token;
  }

  const { bracket, path, isKey } = found ?? arrive();
  if (!bracket) return undefined;
  const isWord = ({ end }: Token): boolean => end > word.start && end <= word.end;
  const hasValue = bracket.keys.some(isWord);
  // A key that follows `Other =` with no value yet.
  const isNextKey = hasValue && !isKey;
  return {
    role: isKey || hasValue ? 'key' : 'value',
    path: isNextKey ? path.slice(0, -1) : path,
    word,
    siblings: bracket.keys.filter((key) => !isWord(key)).map((key) => nameOf(text, key)),
    hasValue,
  };
}
