// The `key = value` lines of ConvertFrom-StringData.
import {
  ITEM_COST,
  leaf,
  locator,
  map,
  STRING,
  stringLeaf,
  type Value,
} from '@psdata/model/internal';
import { foldCase, isNewline, isWhitespace } from '@psdata/rules/internal';
import { LineMap, PSDataError, type ErrorCode, type Position } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { repeatedKeyReason } from '../../syntax/faults.js';
import type { Span } from '../../syntax/tree.js';
import type { Scope } from '../scope.js';

export interface StringDataEntry {
  readonly key: string;
  /** With its escapes resolved. */
  readonly value: string;
  readonly keyStart: number;
  readonly keyEnd: number;
  readonly valueStart: number;
  readonly valueEnd: number;
}

interface Surroundings {
  readonly spend?: (bytes: number) => void;
  readonly locate?: (offset: number) => Position;
}

/** Backslash escapes are those of a .NET regular expression. */
const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{2}|u[\da-fA-F]{4})|c([@-_a-z])|([^]|$))/g;
const WORD_CHARACTER = /[\p{L}\p{Mn}\p{Mc}\p{Nd}\p{Pc}\u200c\u200d]/u;

function fault(code: ErrorCode, reason: string, offset: number): PSDataError {
  return new PSDataError(code, reason, { offset });
}

function unescape(text: string, start: number): string {
  return text.replace(
    ESCAPE,
    (found, octal?: string, hex?: string, control?: string, other: string = '', at: number = 0) => {
      if (octal) return String.fromCharCode(parseInt(octal, 8) & 0xff);
      if (hex) return String.fromCharCode(parseInt(hex.slice(1), 16));
      if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
      if (!WORD_CHARACTER.test(other)) return other;
      const named = '\x07\b\x1b\f\n\r\t\v'['abefnrtv'.indexOf(other)];
      if (named) return named;
      throw fault(
        'INVALID_STRING_DATA',
        `${found} is not an escape that ConvertFrom-StringData knows. For a backslash, write two.`,
        start + at,
      );
    },
  );
}

function trim(text: string, start: number, end: number): [start: number, end: number] {
  const isBlank = (at: number): boolean =>
    isWhitespace(text.charCodeAt(at)) || isNewline(text.charCodeAt(at));
  while (start < end && isBlank(start)) start++;
  while (start < end && isBlank(end - 1)) end--;
  return [start, end];
}

/** Offsets, those of errors too, are in `text`. */
export function stringDataEntries(
  text: string,
  delimiter = '=',
  { spend, locate = locator(text) }: Surroundings = {},
): StringDataEntry[] {
  const entries: StringDataEntry[] = [];
  const seen = new Map<string, number>();
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    const [start, end] = trim(text, index, index + line.length);
    if (start === end || text[start] === '#') continue;
    spend?.(8 * ITEM_COST);
    const split = start + text.slice(start, end).indexOf(delimiter);
    if (split <= start) {
      const reason = `The line "${excerpt(text.slice(start, end))}" is not of the form name ${excerpt(delimiter)} value. A value cannot span lines; write \\n.`;
      throw fault('INVALID_STRING_DATA', reason, start);
    }
    const [keyStart, keyEnd] = trim(text, start, split);
    const [valueStart, valueEnd] = trim(text, split + 1, end);
    const key = text.slice(keyStart, keyEnd);
    const earlier = seen.get(foldCase(key));
    if (earlier !== undefined) {
      throw fault('DUPLICATE_KEY', repeatedKeyReason(stringLeaf(key), locate(earlier)), start);
    }
    seen.set(foldCase(key), start);
    entries.push({
      key,
      value: unescape(text.slice(valueStart, valueEnd), valueStart),
      keyStart,
      keyEnd,
      valueStart,
      valueEnd,
    });
  }
  return entries;
}

/** Where `text` stands in the script, if it is written there with no escapes, else -1. */
function offsetOf(scope: Scope, text: string, { start, end }: Span): number {
  const header = /^(@..*?(\r\n?|\n)|.)/s.exec(scope.text.slice(start, end))?.[0].length ?? 0;
  return header && scope.text.startsWith(text, start + header) ? start + header : -1;
}

/** `source` is where the string was written. */
export function convertFromStringData(
  scope: Scope,
  text: string,
  source: Span,
  delimiter: string,
): Value {
  const base = offsetOf(scope, text, source);
  const piece = (value: string, start: number, end: number): Value =>
    base < 0 ? stringLeaf(value) : leaf(STRING, value, base + start, base + end);
  try {
    const entries = stringDataEntries(text, delimiter, {
      spend: scope.spend,
      locate: (offset) =>
        base < 0
          ? new LineMap(text).positionAt(offset)
          : new LineMap(scope.text).positionAt(base + offset),
    });
    return map(
      entries.map(({ key, keyStart, keyEnd }) => piece(key, keyStart, keyEnd)),
      entries.map(({ value, valueStart, valueEnd }) => piece(value, valueStart, valueEnd)),
    );
  } catch (error) {
    if (error instanceof PSDataError && base >= 0) scope.at = base + (error.offset ?? 0);
    throw error;
  }
}
