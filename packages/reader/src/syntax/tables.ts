import { keyText, leaf, STRING } from '@psdata/model/internal';
import { classifyKey, quoteString } from '@psdata/rules';
import { isIdentifierStart, isNewline } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { AT, CLOSE_BRACE, COLON, DOLLAR, EQUALS, OPEN_BRACE, SEMICOLON } from './codes.js';
import { parseUnary } from './expressions.js';
import { close, repeatedKeyReason, unexpected } from './faults.js';
import type { Scanner } from './scanner.js';
import { requireStatement } from './statements.js';
import type { Entry, Expression, Statement, Table } from './tree.js';

// What people write as a key without quotes: anything up to the `=` that is not clearly syntax.
const UNQUOTED_KEY = /[^=\r\n;,#@$([{})'"\u2018-\u201e\s][^=\r\n;,{}()]{0,200}(?==)/y;
// An operator with its operand, or a key before a comment, is no name that lacks its quotes.
const EXPRESSION_KEY =
  /^\+[\d.]|^[-+!\u2013-\u2015](b?not)?[\s$[@'"\u2018-\u201e]|^[-+!]+[\d.]+$|<#|`\s*$/i;
const ENTRY_START = /('[^'\r\n]{0,200}'|"[^"\r\n]{0,200}"|[\p{L}\d_.-]{1,200})[ \t]{0,200}=/uy;

/** Whether a `key =` comes next, directly inside a table. */
export function startsEntry(scanner: Scanner): boolean {
  const bracket = scanner.opened.at(-1) ?? -1;
  const inTable =
    scanner.text.charCodeAt(bracket) === AT && scanner.text.charCodeAt(bracket + 1) === OPEN_BRACE;
  return inTable && scanner.match(ENTRY_START) !== '';
}

/** Reports a key that needs quotes, and reads it as if it had them. */
function parseUnquotedKey(scanner: Scanner): Expression | undefined {
  const start = scanner.at;
  const text = scanner.match(UNQUOTED_KEY).trimEnd();
  const meaning = classifyKey(text, scanner);
  if (!text || meaning.kind !== 'invalid' || EXPRESSION_KEY.test(text)) return undefined;
  scanner.report(
    'INVALID_KEY',
    `Quote this key, as ${excerpt(quoteString(text))}: ${meaning.reason}.`,
  );
  return leaf(STRING, text, start, (scanner.at += text.length));
}

function parseKey(scanner: Scanner): Expression {
  const start = scanner.at;
  const isName = isIdentifierStart(scanner.peek(), scanner.version);
  if (isName) {
    const name = leaf(STRING, scanner.bareKey().text, start, scanner.at);
    if (scanner.skipSpace() === EQUALS) return name;
  }
  const afterName = scanner.at;
  scanner.at = start;
  const key = parseUnquotedKey(scanner) ?? (isName ? undefined : parseUnary(scanner, false, false));
  if (!key && !isName) throw unexpected(scanner, 'a key');
  if (!key) scanner.at = afterName;
  if (key && scanner.skipSpace() === EQUALS) return key;
  if (scanner.peek() !== COLON) throw unexpected(scanner, '= after the key');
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
    if (key.kind !== 'leaf' || text.charCodeAt(key.start) === DOLLAR) return;
    const first = keys.meet(keys.get(keyText(key)), index);
    if (first === index) return;
    const earlier = scanner.locate((entries[first] as Entry).key.start);
    scanner.report('DUPLICATE_KEY', repeatedKeyReason(key, earlier), key.start);
  });
}

export function parseTable(scanner: Scanner): Table {
  return scanner.deferTable?.(scanner) ?? parseTableNow(scanner);
}

export function parseTableNow(scanner: Scanner): Table {
  const start = scanner.open(2);
  const mark = scanner.entries.size;
  for (let code = scanner.skipLines(); code !== CLOSE_BRACE; code = scanner.skipSeparators()) {
    const key = parseKey(scanner);
    const equals = scanner.at++;
    scanner.entries.push({ key, equals, value: parseValue(scanner, equals) });
    code = scanner.skipSpace();
    if (
      isNewline(code) ||
      code === SEMICOLON ||
      code === CLOSE_BRACE ||
      scanner.entryFollows === scanner.at
    )
      continue;
    throw unexpected(scanner, 'a new line, ; or } after the value');
  }
  const end = close(scanner, CLOSE_BRACE);
  const entries = scanner.entries.takeFrom(mark);
  if (entries.length > 1) reportDuplicates(scanner, entries);
  return { kind: 'table', start, end, entries };
}
