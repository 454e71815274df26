// Edits of a ConvertFrom-StringData block. Its escapes go inside those of the string around it.
import { leaf, locator, STRING, stringLeaf, type Value } from '@psdata/model/internal';
import { stringDataEntries } from '@psdata/reader/internal';
import { leafText } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { joinLines } from '../layout/close-gap.js';
import { headLike, lastHeads } from '../layout/style.js';
import {
  gapBefore,
  newPlace,
  setGapAfter,
  textOf,
  type Body,
  type Place,
  type Written,
} from '../places/place.js';
import { insertRow, removeRow, replaceValue } from '../places/tree.js';
import { readBack } from '../spelling/spell.js';
import { canEncode, escapeFor, escapeUnits, isExpandable } from '../spelling/strings.js';
import { adopt, refusal, type Change, type Edit } from './edit.js';

const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};
/** Lines are trimmed, so white space at either end is escaped too. */
const NEEDS_ESCAPE = /[\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}]|^\s|\s$/gu;

function lineEndOf({ quote = '' }: Body): RegExp {
  return isExpandable(quote) ? /(?:`r|\r)?(?:`n|`?\n)/ : /\r?\n/;
}

function spellValue(edit: Edit, { quote = '' }: Body, value: Value): Written {
  if (value.kind !== 'leaf' || value.type !== STRING) {
    throw refusal('A ConvertFrom-StringData block holds only strings. Give the value as a string.');
  }
  const byCode = (found: string): string => escapeUnits(found, (hex) => `\\u${hex}`);
  const escaped = leafText(value)
    .replace(NEEDS_ESCAPE, (found) => NAMED_ESCAPES[found] ?? byCode(found))
    .replace(/[^\0-\x7f]/gu, (found) => (canEncode(found, edit.encoding) ? found : byCode(found)));
  const text = escapeFor(quote, escaped);
  const statement = leaf(STRING, value.value, 0, text.length);
  const script = {
    text,
    statements: [statement],
    paramBlock: undefined,
    comments: [],
    signature: undefined,
    locate: locator(text),
  };
  return { value, source: { script, statement, options: edit.options } };
}

/** Whether a block of this one line would hold just this key. Keys have no escapes. */
function givesKey(
  edit: Edit,
  { quote = '', delimiter }: Body,
  head: string,
  name: string,
): boolean {
  const text = quote.length > 1 ? `${quote}\n${head}\n${quote.slice(1)}@` : quote + head + quote;
  const result = readBack(text, edit.options);
  if (result instanceof PSDataError || result.value.kind !== 'leaf') return false;
  const isOneLine = !/[\r\n]/.test(name) && !name.includes(delimiter ?? '=') && name.trim() !== '';
  return isOneLine && stringDataEntries(leafText(result.value), delimiter)[0]?.key === name;
}

export function planSetLine(edit: Edit, body: Body, row: Place, value: Value): Change {
  const written = adopt(edit, row.owner, row.key, spellValue(edit, body, value));
  return () => {
    // An empty value leaves the space after the delimiter in the gap, if there is one.
    if (textOf(row) === '' && /\s\S$/.test(row.head)) {
      row.head += ' ';
      row.after = row.after.replace(/^ /, '');
    }
    replaceValue(row, written);
  };
}

export function planAddLine(
  edit: Edit,
  owner: Place,
  body: Body,
  name: string,
  value: Value,
): Change {
  const { last, quote = '', delimiter = '=' } = body;
  const key = stringLeaf(name);
  const written = adopt(edit, owner, key, spellValue(edit, body, value));
  const indent = /^[ \t]*/.exec(last?.head ?? '')?.[0] ?? '';
  // The head of an empty value says nothing of the space after the delimiter.
  const heads = lastHeads(body).filter((head) => !/\s\S$/.test(head));
  const head = headLike(heads, indent + escapeFor(quote, name), delimiter);
  if (!canEncode(name, edit.encoding) || !givesKey(edit, body, head, name)) {
    throw refusal(
      `A ConvertFrom-StringData block has no escapes for keys, and cannot hold this one. A key is not empty, has no ${delimiter}, line end or outer space, does not start with #, and fits the file's encoding.`,
    );
  }

  const row = { ...newPlace(owner, key, written.value, written.source), head };
  const lineEnd = lineEndOf(body);
  const usual =
    isExpandable(quote) && quote.length === 1 ? '`n' : edit.style.newline.replace(/\r$/, '\n');
  const gap = last?.after ?? body.lead;
  const found = lineEnd.exec(gap);
  const newline = found?.[0] ?? (last && lineEnd.exec(gapBefore(last))?.[0]) ?? usual;
  return () => {
    if (last) {
      const end = found?.index ?? gap.length;
      [last.after, row.after] = [gap.slice(0, end) + newline, gap.slice(end)];
    } else if (quote.length > 1) row.after = newline;
    else if (gap.trim()) body.lead += newline;
    insertRow(body, row, last);
  };
}

export function deleteLine(body: Body, row: Place): void {
  const { previous, next, after } = row;
  const lineEnd = lineEndOf(body);
  const found = lineEnd.exec(after);
  const above = gapBefore(row);
  const gap = found
    ? joinLines(above, after.slice(found.index + found[0].length), {
        first: !previous,
        last: !next,
      })
    : above.replace(new RegExp(`${lineEnd.source}$`), '');
  setGapAfter(body, previous, gap);
  removeRow(body, row);
}
