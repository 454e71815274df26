import { PSDataError } from './errors/error.js';
import { TextBuilder } from './text-builder.js';

/** Offsets in a text, in UTF-16 code units. `end` is past the last one. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in the place of a range. An empty range inserts, and an empty text deletes. */
export interface TextEdit extends Range {
  readonly text: string;
}

/**
 * The text with all the edits made. Their offsets are in the text as it is given, and they may come
 * in any order. Insertions at one offset keep their order. Edits that overlap are an error.
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const isList: boolean = Array.isArray(edits);
  if (typeof text !== 'string' || !isList)
    throw new PSDataError('INVALID_OPTION', 'applyEdits takes a string and an array of edits.');
  const result = new TextBuilder();
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const { start, end } = edit;
    const isRange = Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end;
    if (!isRange || end > text.length || typeof edit.text !== 'string') {
      const reason = `The edit from ${start} to ${end} needs a range within the ${text.length} characters of the text, and a text.`;
      throw new PSDataError('INVALID_EDIT', reason);
    }
    if (start < copied) {
      const reason = `The edit from ${start} to ${end} overlaps one that ends at ${copied}.`;
      throw new PSDataError('INVALID_EDIT', reason, { offset: start });
    }
    result.add(text.slice(copied, start)).add(edit.text);
    copied = end;
  }
  return result.add(text.slice(copied)).take();
}

function splitsPair(text: string, offset: number): boolean {
  if (offset === 0) return false;
  return text.startsWith('\r\n', offset - 1) || (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/**
 * The same edit without what it leaves as it is, or nothing if that is all of it. It never ends
 * inside a CRLF or a surrogate pair, where an editor has no position.
 */
export function narrowEdit(text: string, edit: TextEdit): TextEdit[] {
  let { start, end } = edit;
  let from = 0;
  let to = edit.text.length;
  for (; start < end && from < to && text[start] === edit.text[from]; from++) start++;
  for (; start < end && from < to && text[end - 1] === edit.text[to - 1]; to--) end--;
  if (start === end && from === to) return [];
  if (start > edit.start && splitsPair(text, start)) [start, from] = [start - 1, from - 1];
  if (end < edit.end && splitsPair(text, end)) [end, to] = [end + 1, to + 1];
  return [{ start, end, text: edit.text.slice(from, to) }];
}
