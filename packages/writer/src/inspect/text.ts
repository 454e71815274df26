// Every piece of text that comes from the data passes through here, so none can steer a terminal.
import { shortTypeName } from '@psdata/model/internal';
import { quoteString } from '@psdata/rules';
import { excerpt } from '@psdata/text/internal';

/** Characters that reorder the text around them or cannot be seen. `quoteString` leaves them be. */
const INVISIBLE = /[\p{Bidi_Control}\xad\u200b\u2060-\u206f\ufeff\ufff9-\ufffb]/gu;

function quoteVisibly(text: string): string {
  if (text.search(INVISIBLE) < 0) return quoteString(text);
  // A leading NUL brings the double quotes that escapes need.
  const body = quoteString(`\0${text}`).slice('"`0'.length);
  return `"${body.replace(INVISIBLE, (found) => `$([char]0x${found.charCodeAt(0).toString(16)})`)}`;
}

/** A string in quotes. Dots after the closing quote say that there is more. */
export function showString(text: string, maxLength: number): string {
  if (text.length <= maxLength) return quoteVisibly(text);
  const splitsPair = (text.codePointAt(maxLength - 1) ?? 0) > 0xffff;
  return `${quoteVisibly(text.slice(0, splitsPair ? maxLength - 1 : maxLength))}...`;
}

/** One space for each run of white space. It stops once there is more than `maxLength` to show. */
export function foldSpace(text: string, maxLength: number): string {
  let folded = '';
  for (const [run, space] of text.matchAll(/([\s\x85]+)|[^\s\x85]{1,999}/g)) {
    folded += space ? ' ' : run;
    if (folded.length > maxLength) break;
  }
  return folded;
}

export function showType(type: string): string {
  return `[${excerpt(shortTypeName(type), 200)}]`;
}

/** Stands for what is not data, or is not shown. */
export function marker(text: string): string {
  return `<${excerpt(text, 200)}>`;
}

export function thrownMarker(error: unknown): string {
  try {
    return marker(`threw ${String(error)}`);
  } catch {
    return marker('threw');
  }
}
