import { parse } from 'js-ini';

/** Some programs take this for the start of a comment. Windows does not. */
export const COMMENT_LIKE = /\s[;#]/;

type IniLine =
  | {
      readonly kind: 'entry';
      readonly name: string;
      readonly text: string;
      readonly isQuoted: boolean;
    }
  | { readonly kind: 'section'; readonly name: string }
  | { readonly kind: 'blank' | 'invalid'; readonly name?: never };

/**
 * js-ini is given one line at a time, because the object that it builds for a whole file has
 * no line numbers, merges duplicates and reorders number-like keys.
 */
export function parseLine(line: string): IniLine {
  let result: IniLine = { kind: 'blank' };
  const isHeader = /^\s*\[/.test(line);
  // js-ini only tells a section's name along with an entry.
  const source = isHeader ? `${line.replace(/\]\s*[;#].*/, ']')}\nkey=` : line;
  try {
    parse(source, {
      comment: [';', '#'],
      protoSymbol: true,
      keyMergeStrategy: () => undefined,
      autoTyping(text, section, name) {
        const isQuoted = /^("[^"]*"|'[^']*')$/.test(text);
        result = isHeader
          ? { kind: 'section', name: typeof section === 'symbol' ? '__proto__' : section }
          : { kind: 'entry', name, text: isQuoted ? text.slice(1, -1) : text, isQuoted };
        return text;
      },
    });
  } catch {
    return { kind: 'invalid' };
  }
  return (result as IniLine).name === '' ? { kind: 'invalid' } : result;
}
