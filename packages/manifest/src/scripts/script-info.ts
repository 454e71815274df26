// The <#PSScriptInfo #> comment, in which a script for a gallery has its version and other facts.
import type { ScriptToken } from '@psdata/syntax';
import type { Range } from '@psdata/text';

export interface Word extends Range {
  readonly text: string;
}

/** A comma inside the brackets of a range, as in `Glaze:[1.0,2.0]`, separates nothing. */
const WORD = /(?:[^\s,[(]|[[(][^\s[\]()]*[\])]?)+/g;

/** The comment without its closing mark. */
export function findScriptInfo(text: string, tokens: readonly ScriptToken[]): Range | undefined {
  const comment = tokens.find(
    ({ kind, start, end }) => kind === 'comment' && /^<#PSScriptInfo/i.test(text.slice(start, end)),
  );
  return (
    comment && {
      start: comment.start,
      end: comment.end - (text.endsWith('#>', comment.end) ? 2 : 0),
    }
  );
}

/** The words after `.KEY`, up to the next line that starts with a dot. */
export function wordsOf(text: string, info: Range, key: string): Word[] {
  const comment = text.slice(info.start, info.end);
  const head = new RegExp(String.raw`^[ \t]*\.${key}(?!\S)`, 'im').exec(comment);
  if (!head) return [];
  const from = head.index + head[0].length;
  const [value = ''] = comment.slice(from).split(/[\r\n][ \t]*\./, 1);
  return [...value.matchAll(WORD)].map(({ 0: word, index }) => {
    const start = info.start + from + index;
    return { start, end: start + word.length, text: word };
  });
}
