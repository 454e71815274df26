// The smallest expressions, and the indexes and members that may follow them.
import { leaf, resolveType, STRING } from '@psdata/model/internal';
import { isDigit, isDoubleQuote, isSingleQuote, scanBlock } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import {
  AT,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  COMMA,
  DOLLAR,
  DOT,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
} from './codes.js';
import { parseDoubleQuoted } from './expandable.js';
import { requireExpression } from './expressions.js';
import { close, rejectJson } from './faults.js';
import { parseNumber } from './numbers.js';
import type { Scanner } from './scanner.js';
import { parseParentheses, parseStatementGroup } from './statements.js';
import { parseTable } from './tables.js';
import type { Expression, Index, Member, ScriptBlock, TypeLiteral } from './tree.js';
import { asConstant, scanVariable } from './variables.js';
import { scanSingleQuoted, scanVerbatimHereString } from './verbatim.js';

/** Reads a string or here-string of either kind, if one starts here. */
export function parseString(scanner: Scanner): Expression | undefined {
  const start = scanner.at;
  const here = scanner.peek() === AT;
  const quote = scanner.peek(here ? 1 : 0);
  if (isDoubleQuote(quote)) return (scanner.lastString = parseDoubleQuoted(scanner));
  if (!isSingleQuote(quote)) return undefined;
  const value = here ? scanVerbatimHereString(scanner) : scanSingleQuoted(scanner);
  return (scanner.lastString = leaf(STRING, value, start, scanner.at));
}

function parseScriptBlock(scanner: Scanner): ScriptBlock {
  rejectJson(scanner);
  const start = scanner.at;
  if (scanner.match(/\{\s*('[^'\r\n]*'|"[^"\r\n]*"|\d+)[ \t]*=/y)) {
    throw scanner.error('UNEXPECTED_TOKEN', 'A table starts with @{. Add the @.');
  }
  const block = scanBlock(scanner.text, start);
  if ('fault' in block)
    throw scanner.error(
      block.at === start ? 'UNCLOSED' : 'INVALID_SCRIPT_BLOCK',
      block.fault,
      block.at,
    );
  return { kind: 'scriptblock', start, end: (scanner.at = block.end) };
}

export function parseTypeLiteral(scanner: Scanner): TypeLiteral {
  rejectJson(scanner);
  const start = scanner.at;
  let depth = 0;
  do {
    const piece = scanner.match(/[^[\]]{0,1000}[[\]]/y);
    if (!piece)
      throw scanner.error(
        'UNCLOSED',
        'This [ is never closed. Add ] where the type name ends.',
        start,
      );
    scanner.at += piece.length;
    depth += piece.endsWith('[') ? 1 : -1;
  } while (depth);
  const name = scanner.text.slice(start + 1, scanner.at - 1).replace(/^[\r\n \t]+/, '');
  if (resolveType(name) !== undefined) return { kind: 'type', start, end: scanner.at, name };
  throw scanner.error(
    'INVALID_TYPE',
    `[${excerpt(name)}] is not a type name. A list is written @(1, 2).`,
    start,
  );
}

export function parsePrimary(scanner: Scanner): Expression | undefined {
  const code = scanner.peek();
  const next = scanner.peek(1);
  if (isDigit(code) || code === DOT) return parseNumber(scanner);
  if (code === AT && next === OPEN_BRACE) return parseTable(scanner);
  if (code === AT && next === OPEN_PAREN) return parseStatementGroup(scanner, 'array');
  if (code === OPEN_PAREN) return parseParentheses(scanner);
  if (code === OPEN_BRACE) return parseScriptBlock(scanner);
  if (code !== DOLLAR) return parseString(scanner);
  if (next === OPEN_PAREN) return parseStatementGroup(scanner, 'subexpression');
  const variable = scanVariable(scanner);
  return variable && asConstant(variable);
}

function parseArguments(scanner: Scanner): Expression[] {
  const found: Expression[] = [];
  scanner.open(1);
  if (scanner.skipLines() !== CLOSE_PAREN) {
    do found.push(requireExpression(scanner, false));
    while (scanner.skipLines() === COMMA && ++scanner.at);
  }
  close(scanner, CLOSE_PAREN);
  return found;
}

function parseMember(scanner: Scanner, isStatic: boolean): Member {
  const start = scanner.at;
  scanner.at += isStatic ? 2 : 1;
  const quoted = parseString(scanner);
  const name = quoted?.kind === 'leaf' ? String(quoted.value) : quoted ? '' : scanner.name();
  if (!name || (!quoted && isDigit(name.charCodeAt(0)))) {
    throw scanner.error(
      'UNEXPECTED_TOKEN',
      'Expected the name of a member here. If this is text, such as a version, quote it.',
      start,
    );
  }
  const found = scanner.peek() === OPEN_PAREN ? parseArguments(scanner) : undefined;
  return { kind: 'member', start, end: scanner.at, isStatic, name, arguments: found };
}

function parseStep(scanner: Scanner, canIndex: boolean): Index | Member | undefined {
  const code = scanner.peek();
  if (code === DOT) return scanner.peek(1) === DOT ? undefined : parseMember(scanner, false);
  if (code === COLON) return scanner.peek(1) === COLON ? parseMember(scanner, true) : undefined;
  if (code !== OPEN_BRACKET || !canIndex) return undefined;
  const start = scanner.open(1);
  const index = requireExpression(scanner, true);
  return { kind: 'index', start, end: close(scanner, CLOSE_BRACKET), index };
}

/** Adds the indexes and members that follow `target` with no space between. */
export function parseAccess(scanner: Scanner, target: Expression): Expression {
  // A bracket right after a type starts another cast.
  let step = parseStep(scanner, target.kind !== 'type');
  if (!step) return target;
  const steps: (Index | Member)[] = [];
  for (; step; step = parseStep(scanner, true)) steps.push(step);
  return { kind: 'access', start: target.start, end: scanner.at, target, steps };
}
