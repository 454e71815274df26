// Commands are parsed so that the few that are data can be evaluated, and the rest named or kept.
import { endsWord, isNewline } from '@psdata/rules/internal';
import { COLON, COMMA, DOLLAR, OPEN_PAREN } from '../scanner/codes.js';
import { parseWord } from './expandable.js';
import { bareWordReason, unexpected } from './faults.js';
import { parseAccess, parsePrimary } from './primary.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Command, Expression, Parameter } from '../tree/nodes.js';
import { scanVariable } from '../scanner/variables.js';

const PARAMETER = /[-\u2013-\u2015][\p{L}_?][^\s;,(){}|&.[:]*/uy;

function endsCommand(scanner: Scanner): boolean {
  const code = scanner.skipSpace();
  return code < 0 || isNewline(code) || scanner.match(/[;)}|&]/y) !== '';
}

/** `$root\bin` is one word, where `$root` and `$root.Name` are expressions. */
function variableStartsWord(scanner: Scanner): boolean {
  const start = scanner.at;
  const found = scanVariable(scanner);
  const ends = scanner.peek() < 0 || endsWord(scanner.peek()) || scanner.match(/[.[]/y);
  scanner.at = start;
  return !found || !ends;
}

function parseSingleArgument(scanner: Scanner): Expression {
  if (endsCommand(scanner) || scanner.match(/[\0,<]|[\d*]?>/y))
    throw unexpected(scanner, 'an argument');
  // A number keeps its spelling as an argument, so it is read as a word.
  const isWord =
    scanner.match(/[\d.]/y) ||
    (scanner.peek() === DOLLAR && scanner.peek(1) !== OPEN_PAREN && variableStartsWord(scanner));
  const primary = isWord ? undefined : parsePrimary(scanner);
  if (primary) return parseAccess(scanner, primary);
  if (scanner.match(/@|--%/y))
    throw scanner.error('NOT_DATA', 'Splatting and --% are code, not data, and code is not run.');
  return parseWord(scanner);
}

function parseArgument(scanner: Scanner): Expression {
  const first = parseSingleArgument(scanner);
  const items = [first];
  let last = first;
  while (scanner.skipSpace() === COMMA) {
    const comma = scanner.take('comma') - 1;
    scanner.skipLines();
    if (endsCommand(scanner)) scanner.at = comma;
    items.push((last = parseSingleArgument(scanner)));
  }
  return last === first ? first : { kind: 'commas', start: first.start, end: last.end, items };
}

function parseElement(scanner: Scanner): Parameter | Expression {
  const start = scanner.at;
  const written = scanner.match(PARAMETER);
  if (!written || /['"\u2018-\u201e]/.test(written)) return parseArgument(scanner);
  scanner.at += written.length;
  const hasColon = scanner.peek() === COLON;
  if (hasColon) scanner.at++;
  scanner.emit('parameter', start);
  const argument = hasColon ? parseArgument(scanner) : undefined;
  return {
    kind: 'parameter',
    start,
    end: argument?.end ?? scanner.at,
    name: written.slice(1),
    argument,
  };
}

/** Reads a command, if a word starts here. */
export function parseCommand(scanner: Scanner): Command | undefined {
  const start = scanner.at;
  let word: Expression | undefined;
  if (scanner.match(/&(?!&)/y)) scanner.take('operator');
  else if (scanner.peek() < 0 || endsWord(scanner.peek()) || scanner.match(/[=<>@]/y))
    return undefined;
  else word = parseWord(scanner);
  let end = scanner.at;
  const name = word?.kind === 'literal' ? String(word.value) : scanner.text.slice(start, end);
  const elements: Command['elements'][number][] = [];
  // A comma after a bare word is a list whose quotes were forgotten.
  if (scanner.skipSpace() === COMMA) throw scanner.error('BARE_WORD', bareWordReason(name), start);
  while (!endsCommand(scanner)) {
    const element = parseElement(scanner);
    elements.push(element);
    end = element.end;
  }
  const isInParentheses = scanner.text.charCodeAt(scanner.opened.at(-1) ?? -1) === OPEN_PAREN;
  return { kind: 'command', start, end, name, elements, isInParentheses };
}
