import { untyped } from '../../src/description.js';
import type { Answer } from '../../src/judge.js';

const LAYOUT = ['NewLine', 'Semi', 'LineContinuation'];

/** Without the indentation that all its later lines share. */
function commentText(comment: string): string {
  const [first, ...rest] = comment.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const shared = Math.min(...rest.filter(Boolean).map((line) => line.search(/[^ \t]/)));
  return [first, ...rest.map((line) => line.slice(shared))].join('\n');
}

/**
 * What formatting must keep of PowerShell's tokens: all but those of layout, in order. A comment
 * may lose trailing spaces, change its line ends and move sideways as a whole. A key goes by its name if `keysByName`.
 */
export function keptTokens(answer: Answer | undefined, keysByName = false): string[] {
  const tokens = (untyped(answer?.value) as [string, string, string | null][]).filter(
    ([kind]) => !LAYOUT.includes(kind),
  );
  return tokens.map(([kind, text, value], index) => {
    if (kind === 'Comment') return commentText(text);
    const next = tokens.slice(index + 1, index + 9).find(([other]) => other !== 'Comment');
    return keysByName && next?.[0] === 'Equals' ? (value ?? text) : `${kind} ${text}`;
  });
}
