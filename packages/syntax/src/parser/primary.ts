// The smallest expressions, and the indexes and members that may follow them.
import {
  isDigit,
  isDoubleQuote,
  isSingleQuote,
  parseTypeName,
  STRING,
} from '@psdata/rules/internal';
import { scanBlock } from '../script-blocks/scanner.js';
import type { TokenKind } from '../tree/tokens.js';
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
} from '../scanner/codes.js';
import { parseDoubleQuoted } from './expandable.js';
import { requireExpression } from './expressions.js';
import { close, notATypeReason, rejectJson } from './faults.js';
import { parseNumber } from '../scanner/number-literals.js';
import type { Scanner } from '../scanner/scanner.js';
import { parseParentheses, parseStatementGroup } from './statements.js';
import { parseTable } from './tables.js';
import type { Expression, Index, MemberAccess, ScriptBlock, TypeLiteral } from '../tree/nodes.js';
import { literal } from '../tree/literal.js';
import { asConstant, scanVariable } from '../scanner/variables.js';
import { scanSingleQuoted, scanVerbatimHereString } from '../scanner/verbatim.js';

/** Reads a string or here-string of either kind, if one starts here. */
export function parseString(scanner: Scanner): Expression | undefined {
  const start = scanner.at;
  const here = scanner.peek() === AT;
  const quote = scanner.peek(here ? 1 : 0);
  if (isDoubleQuote(quote)) return (scanner.lastString = parseDoubleQuoted(scanner));
  if (!isSingleQuote(quote)) return undefined;
  const value = here ? scanVerbatimHereString(scanner) : scanSingleQuoted(scanner);
  return (scanner.lastString = literal(STRING, value, start, scanner.at));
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
  return { kind: 'scriptblock', start, end: scanner.take('scriptblock', block.end - start) };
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
  if (parseTypeName(name))
    return asToken(scanner, 'type', { kind: 'type', start, end: scanner.at, name });
  throw scanner.error('INVALID_TYPE', notATypeReason(name), { start, end: scanner.at });
}

/** Names the one token of a node that was just read, if one was. */
function asToken<const Node extends Expression | undefined>(
  scanner: Scanner,
  kind: TokenKind,
  node: Node,
): Node {
  if (node) scanner.emit(kind, node.start);
  return node;
}

export function parseNumberToken(scanner: Scanner): Expression | undefined {
  return asToken(scanner, 'number', parseNumber(scanner));
}

export function parsePrimary(scanner: Scanner): Expression | undefined {
  const code = scanner.peek();
  const next = scanner.peek(1);
  if (isDigit(code) || code === DOT) return parseNumberToken(scanner);
  if (code === AT && next === OPEN_BRACE) return parseTable(scanner);
  if (code === AT && next === OPEN_PAREN) return parseStatementGroup(scanner, 'array');
  if (code === OPEN_PAREN) return parseParentheses(scanner);
  if (code === OPEN_BRACE) return parseScriptBlock(scanner);
  if (code !== DOLLAR) return asToken(scanner, 'string', parseString(scanner));
  if (next === OPEN_PAREN) return parseStatementGroup(scanner, 'subexpression');
  const variable = asToken(scanner, 'variable', scanVariable(scanner));
  return variable && asConstant(variable);
}

function parseArguments(scanner: Scanner): Expression[] {
  const found: Expression[] = [];
  scanner.open(1);
  if (scanner.skipLines() !== CLOSE_PAREN) {
    do found.push(requireExpression(scanner, false));
    while (scanner.skipLines() === COMMA && scanner.take('comma'));
  }
  close(scanner, CLOSE_PAREN);
  return found;
}

function parseMember(scanner: Scanner, isStatic: boolean): MemberAccess {
  const start = scanner.at;
  const nameStart = scanner.take('operator', isStatic ? 2 : 1);
  const quoted = parseString(scanner);
  const name = quoted?.kind === 'literal' ? String(quoted.value) : quoted ? '' : scanner.name();
  if (!name || (!quoted && isDigit(name.charCodeAt(0)))) {
    throw scanner.error(
      'UNEXPECTED_TOKEN',
      'Expected the name of a member here. If this is text, such as a version, quote it.',
      start,
    );
  }
  scanner.emit(quoted ? 'string' : 'name', nameStart);
  const found = scanner.peek() === OPEN_PAREN ? parseArguments(scanner) : undefined;
  return { kind: 'member', start, end: scanner.at, isStatic, name, arguments: found };
}

function parseStep(scanner: Scanner, canIndex: boolean): Index | MemberAccess | undefined {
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
  const steps: (Index | MemberAccess)[] = [];
  for (; step; step = parseStep(scanner, true)) steps.push(step);
  return { kind: 'access', start: target.start, end: scanner.at, target, steps };
}
