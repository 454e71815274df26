import type { TokenKind } from '@psdata/syntax';
import { isTrivia, type TokenizedText } from '@psdata/syntax/internal';

const DEFAULT_UNIT = '    ';

/** A line after one of these goes on with a value, and may hang at any column. */
const CONTINUED: readonly (TokenKind | undefined)[] = [
  'comma',
  'operator',
  'equals',
  'continuation',
];

/** One level of a file's indentation: what most lines add to the line that opens their bracket. */
export function indentUnit({ text, tokens }: TokenizedText): string {
  const counts = new Map<string, number>();
  /** For each open bracket its line's indentation, unless code follows it on that line. */
  const outer: (string | undefined)[] = [];
  let indent = '';
  let startsLine = true;
  let last: TokenKind | undefined;
  for (const token of tokens) {
    const { kind, start, end } = token;
    if (kind === 'continuation') last = kind;
    if (kind === 'newline' || kind === 'continuation') [indent, startsLine] = ['', true];
    else if (kind === 'whitespace' && startsLine) indent = text.slice(start, end);
    if (isTrivia(token) && kind !== 'comment') continue;

    const base = outer.at(-1);
    const isMember = startsLine && kind !== 'close' && !CONTINUED.includes(last);
    if (isMember && base !== undefined && indent.startsWith(base)) {
      const added = indent.slice(base.length);
      const unit = /^\t+$/.test(added) ? '\t' : added;
      if (/^(\t| +)$/.test(unit)) counts.set(unit, (counts.get(unit) ?? 0) + 1);
    }
    if (kind !== 'comment') {
      if (last === 'open' && !startsLine) outer[outer.length - 1] = undefined;
      if (kind === 'open') outer.push(indent);
      else if (kind === 'close') outer.pop();
      last = kind;
    }
    startsLine = false;
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? DEFAULT_UNIT;
}
