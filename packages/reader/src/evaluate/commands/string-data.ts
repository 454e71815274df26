// The `key = value` lines of ConvertFrom-StringData.
import { ITEM_COST, leaf, map, stringLeaf, type Value } from '@psdata/model/internal';
import { foldCase, isNewline, isWhitespace, STRING } from '@psdata/rules/internal';
import { repeatedKeyReason, stringOffsets } from '@psdata/syntax/internal';
import { LineMap, PSDataError, type ErrorCode, type Position, type Range } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Scope } from '../scope.js';

interface StringDataEntry {
  readonly key: string;
  /** With its escapes resolved. */
  readonly value: string;
  readonly keyStart: number;
  readonly keyEnd: number;
  readonly valueStart: number;
  readonly valueEnd: number;
}

interface StringDataOptions {
  readonly spend?: (bytes: number) => void;
  /** The position to name for an offset in the string. */
  readonly positionAt?: ((offset: number) => Position) | undefined;
  /** Takes the fault of each bad line. Without it, the first is thrown. */
  readonly onFault?: (fault: PSDataError) => void;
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

function readLine(text: string, start: number, end: number, delimiter: string): StringDataEntry {
  const split = start + text.slice(start, end).indexOf(delimiter);
  if (split <= start) {
    const reason = `The line "${excerpt(text.slice(start, end))}" is not of the form name ${excerpt(delimiter)} value. A value cannot span lines; write \\n.`;
    throw fault('INVALID_STRING_DATA', reason, start);
  }
  const [keyStart, keyEnd] = trim(text, start, split);
  const [valueStart, valueEnd] = trim(text, split + 1, end);
  const value = unescape(text.slice(valueStart, valueEnd), valueStart);
  return { key: text.slice(keyStart, keyEnd), value, keyStart, keyEnd, valueStart, valueEnd };
}

/** Offsets, those of errors too, are in `text`. */
export function stringDataEntries(
  text: string,
  delimiter = '=',
  { spend, positionAt, onFault }: StringDataOptions = {},
): StringDataEntry[] {
  const entries: StringDataEntry[] = [];
  const seen = new Map<string, number>();
  const lines = new LineMap(text);
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    const [start, end] = trim(text, index, index + line.length);
    if (start === end || text[start] === '#') continue;
    spend?.(8 * ITEM_COST);
    try {
      const entry = readLine(text, start, end, delimiter);
      const earlier = seen.get(foldCase(entry.key));
      if (earlier !== undefined) {
        const position = positionAt?.(earlier) ?? lines.positionAt(earlier);
        throw fault('DUPLICATE_KEY', repeatedKeyReason(stringLeaf(entry.key), position), start);
      }
      seen.set(foldCase(entry.key), start);
      entries.push(entry);
    } catch (error) {
      if (!onFault || !(error instanceof PSDataError)) throw error;
      onFault(error);
    }
  }
  return entries;
}

/** `source` is where the string was written. If it was computed, its parts have no range. */
export function convertFromStringData(
  scope: Scope,
  text: string,
  source: Range,
  delimiter: string,
): Value {
  const inScript = stringOffsets(scope.text, source, text, scope.version);
  const piece = (value: string, start: number, end: number): Value =>
    inScript ? leaf(STRING, value, inScript(start), inScript(end)) : stringLeaf(value);
  const entries = stringDataEntries(text, delimiter, {
    spend: scope.spend,
    positionAt: inScript && ((offset) => new LineMap(scope.text).positionAt(inScript(offset))),
    onFault(error) {
      if (inScript) scope.at = inScript(error.offset ?? 0);
      throw error;
    },
  });
  return map(
    entries.map(({ key, keyStart, keyEnd }) => piece(key, keyStart, keyEnd)),
    entries.map(({ value, valueStart, valueEnd }) => piece(value, valueStart, valueEnd)),
  );
}
