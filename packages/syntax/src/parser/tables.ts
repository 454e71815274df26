import { classifyKey, quoteString } from '@psdata/rules';
import { isIdentifierStart, isNewline, leafText, STRING } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { AT, CLOSE_BRACE, COLON, DOLLAR, EQUALS, OPEN_BRACE, SEMICOLON } from '../scanner/codes.js';
import { parseUnary } from './expressions.js';
import { repeatedKeyReason, unexpected } from './faults.js';
import { atMember, closeMembers } from './members.js';
import type { Scanner } from '../scanner/scanner.js';
import { requireStatement } from './statements.js';
import type { Entry, Expression, Statement, Table } from '../tree/nodes.js';
import { literal } from '../tree/literal.js';

// What people write as a key without quotes: anything up to the `=` that is not clearly syntax.
const UNQUOTED_KEY = /[^=\r\n;,#@$([{})'"\u2018-\u201e\s][^=\r\n;,{}()]{0,200}(?==)/y;
// An operator with its operand, or a key before a comment, is no name that lacks its quotes.
const EXPRESSION_KEY =
  /^\+[\d.]|^[-+!\u2013-\u2015](b?not)?[\s$[@'"\u2018-\u201e]|^[-+!]+[\d.]+$|<#|`\s*$/i;
// In `Key 'a = b'` the `=` belongs to the value.
const EQUALS_IN_STRING = /[^=\r\n'"]{1,200}[\s:](['"])[^=\r\n'"]{0,200}=[^\r\n]{0,1000}?\1/y;
const ENTRY_START = /('[^'\r\n]{0,200}'|"[^"\r\n]{0,200}"|[\p{L}\d_.-]{1,200})[ \t]{0,200}=/uy;

/** Whether a `key =` comes next. */
export function looksLikeEntry(scanner: Scanner): boolean {
  return scanner.match(ENTRY_START) !== '';
}

/** Whether a `key =` comes next, directly inside a table. */
export function startsEntry(scanner: Scanner): boolean {
  const bracket = scanner.opened.at(-1) ?? -1;
  const inTable =
    scanner.text.charCodeAt(bracket) === AT && scanner.text.charCodeAt(bracket + 1) === OPEN_BRACE;
  return inTable && looksLikeEntry(scanner);
}

/** Reports a key that needs quotes, and reads it as if it had them. */
function parseUnquotedKey(scanner: Scanner): Expression | undefined {
  const start = scanner.at;
  const text = scanner.match(UNQUOTED_KEY).trimEnd();
  const meaning = classifyKey(text, scanner);
  if (!text || meaning.kind !== 'invalid' || EXPRESSION_KEY.test(text)) return undefined;
  if (scanner.match(EQUALS_IN_STRING)) return undefined;
  scanner.report(
    'INVALID_KEY',
    `Quote this key, as ${excerpt(quoteString(text))}: ${meaning.reason}.`,
  );
  return literal(STRING, text, start, scanner.take('name', text.length));
}

function parseKey(scanner: Scanner): Expression {
  const start = scanner.at;
  let name: Expression | undefined;
  if (isIdentifierStart(scanner.peek(), scanner.version)) {
    name = literal(STRING, scanner.bareKey().text, start, scanner.at);
    scanner.emit('name', start);
    if (scanner.skipSpace() === EQUALS) return name;
    scanner.at = start;
  }
  const key = parseUnquotedKey(scanner) ?? name ?? parseUnary(scanner, false, false);
  if (!key) throw unexpected(scanner, 'a key');
  scanner.at = key.end;
  return key;
}

/** Moves past the `=` after a key, and returns its offset. */
function passEquals(scanner: Scanner): number {
  const code = scanner.skipSpace();
  if (code === EQUALS) return scanner.take('equals') - 1;
  if (code !== COLON) throw unexpected(scanner, '= after the key');
  throw scanner.error(
    'UNEXPECTED_TOKEN',
    'A key is followed by =, not by a colon as in JSON or YAML.',
  );
}

function parseValue(scanner: Scanner, equals: number): Statement {
  const endsLine = isNewline(scanner.skipSpace());
  scanner.skipLines();
  if (!endsLine || !startsEntry(scanner)) return requireStatement(scanner);
  throw scanner.error(
    'UNEXPECTED_TOKEN',
    "This entry has no value. For an empty one, write '' or $null.",
    equals,
  );
}

/** Keys that are written out are compared as text, whatever their type. */
function reportDuplicates(scanner: Scanner, entries: readonly Entry[]): void {
  const { keys, text } = scanner;
  keys.startTable();
  entries.forEach(({ key }, index) => {
    if (key.kind !== 'literal' || text.charCodeAt(key.start) === DOLLAR) return;
    const first = keys.meet(keys.get(leafText(key)), index);
    if (first === index) return;
    const earlier = scanner.lines.positionAt((entries[first] as Entry).key.start);
    scanner.report('DUPLICATE_KEY', repeatedKeyReason(key, earlier), key);
  });
}

function requireEnd(scanner: Scanner): void {
  const code = scanner.skipSpace();
  const ends = isNewline(code) || code === SEMICOLON || code === CLOSE_BRACE;
  if (!ends && scanner.entryFollows !== scanner.at)
    throw unexpected(scanner, 'a new line, ; or } after the value');
}

function parseEntry(scanner: Scanner): Entry {
  const { at: start, recovery } = scanner;
  const checkpoint = recovery?.begin();
  let key: Expression | undefined;
  let value: Statement | undefined;
  let equals = -1;
  try {
    key = parseKey(scanner);
    equals = passEquals(scanner);
    value = parseValue(scanner, equals);
    requireEnd(scanner);
  } catch (error) {
    if (!recovery || !checkpoint) throw error;
    value = recovery.skip(error, checkpoint, Math.max(key?.end ?? start, equals + 1), value);
    // A key whose closing quote is missing was read too far, and is now part of the skipped text.
    if (!key || key.end > value.start) key = { kind: 'invalid', start, end: start, children: [] };
  }
  return { kind: 'entry', start, end: value.end, key, value };
}

export function parseTable(scanner: Scanner): Table {
  const start = scanner.open(2);
  const mark = scanner.entries.size;
  let code = scanner.skipLines();
  for (
    ;
    atMember(scanner, code, CLOSE_BRACE, scanner.entries, mark);
    code = scanner.skipSeparators()
  )
    scanner.entries.push(parseEntry(scanner));
  const entries = scanner.entries.takeFrom(mark);
  const table: Table = {
    kind: 'table',
    start,
    end: closeMembers(scanner, CLOSE_BRACE, entries),
    entries,
  };
  if (entries.length > 1) reportDuplicates(scanner, entries);
  scanner.recovery?.keep(table);
  return table;
}
