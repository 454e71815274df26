// Operators, from the tightest to the loosest: prefixes, commas, binary operators, the ternary.
import { isDash, isDigit, isNewline } from '@psdata/rules/internal';
import {
  CLOSE_BRACE,
  CLOSE_PAREN,
  COLON,
  COMMA,
  DOT,
  END,
  OPEN_BRACKET,
  PLUS,
  QUESTION,
  SEMICOLON,
} from '../scanner/codes.js';
import { bareWordReason, unexpected } from './faults.js';
import { peekBinaryOperator, peekUnaryOperator } from './operators.js';
import { parseAccess, parseNumberToken, parsePrimary, parseTypeLiteral } from './primary.js';
import type { Scanner } from '../scanner/scanner.js';
import { startsEntry } from './tables.js';
import type { Expression, Operator, Prefixed } from '../tree/nodes.js';

type Prefix = Prefixed['prefixes'][number];

function missingValue(scanner: Scanner): Error {
  const word = scanner.match(/[\p{L}_][\p{L}\d_.-]{0,40}/uy);
  if (!word) return unexpected(scanner, 'a value');
  return scanner.error('BARE_WORD', bareWordReason(word));
}

/** `plusIsSign` is false in a key and after a cast, where PowerShell takes `+` for an operator. */
function parseOperand(scanner: Scanner, plusIsSign: boolean): Expression | undefined {
  const code = scanner.peek();
  const signed =
    ((code === PLUS && plusIsSign) || isDash(code)) &&
    (isDigit(scanner.peek(1)) || scanner.peek(1) === DOT);
  const primary =
    code === OPEN_BRACKET
      ? parseTypeLiteral(scanner)
      : signed
        ? parseNumberToken(scanner)
        : parsePrimary(scanner);
  return primary && parseAccess(scanner, primary);
}

function checkOrdered(scanner: Scanner, prefixes: readonly Prefix[], operand: Expression): void {
  prefixes.forEach((prefix, index) => {
    if (prefix.name.trim().toLowerCase() !== 'ordered') return;
    if (index === prefixes.length - 1 && operand.kind === 'table') return;
    throw scanner.error('INVALID_CAST', '[ordered] must stand directly before @{ }.', prefix.start);
  });
}

/** An operand with its casts and unary operators. They are read in a loop, as there may be many. */
export function parseUnary(
  scanner: Scanner,
  commas: boolean,
  plusIsSign = true,
): Expression | undefined {
  let operand = parseOperand(scanner, plusIsSign);
  if (operand && operand.kind !== 'type') return operand;

  const start = operand?.start ?? scanner.at;
  const prefixes: Prefix[] = [];
  let depth = 0;
  while (!operand || operand.kind === 'type') {
    const afterType = prefixes.at(-1)?.kind === 'type';
    const prefix = operand ?? peekUnaryOperator(scanner);
    if (!prefix || (prefix.name === ',' && (afterType || !commas))) {
      // A type with nothing to cast is a value itself.
      if (afterType) operand = prefixes.pop() as Expression;
      else if (prefixes.length) throw missingValue(scanner);
      break;
    }
    if (prefix.name === ',' && ++depth > scanner.maxDepth) throw scanner.tooDeep();
    prefixes.push(prefix);
    if (prefix.kind === 'operator')
      scanner.take(prefix.name === ',' ? 'comma' : 'operator', prefix.end - prefix.start);
    scanner.skipSpace(prefix.kind === 'operator');
    operand = parseOperand(scanner, prefix.kind === 'operator');
  }
  if (!operand || prefixes.length === 0) return operand;
  checkOrdered(scanner, prefixes, operand);
  return { kind: 'prefixed', start, end: operand.end, prefixes, operand };
}

function endsList(code: number): boolean {
  return code === CLOSE_PAREN || code === CLOSE_BRACE || code === SEMICOLON || code === END;
}

/** Moves past a comma. False, after reporting it, if no item follows. */
function passComma(scanner: Scanner): boolean {
  const comma = scanner.take('comma') - 1;
  if (endsList(scanner.skipLines())) {
    scanner.report(
      'TRAILING_COMMA',
      'PowerShell does not allow a comma after the last item. Remove it.',
      comma,
    );
    return false;
  }
  if (!startsEntry(scanner)) return true;
  scanner.report(
    'COMMA_BETWEEN_ENTRIES',
    'Entries are separated by a new line or ";", not by a comma. Remove it.',
    comma,
  );
  scanner.entryFollows = scanner.at;
  return false;
}

function parseCommaList(scanner: Scanner, commas: boolean): Expression | undefined {
  const first = parseUnary(scanner, commas);
  if (!first || !commas || scanner.skipSpace() !== COMMA) return first;
  const mark = scanner.statements.size;
  scanner.statements.push(first);
  let last = first;
  while (scanner.skipSpace() === COMMA && passComma(scanner)) {
    const item = parseUnary(scanner, true);
    if (!item) throw missingValue(scanner);
    scanner.statements.push((last = item));
  }
  const items = scanner.statements.takeFrom(mark) as Expression[];
  return last === first ? first : { kind: 'commas', start: first.start, end: last.end, items };
}

/** Extends `left` by every operator that binds at least as tightly as `least`. */
function parseOperators(
  scanner: Scanner,
  left: Expression,
  least: number,
  commas: boolean,
): Expression {
  let found = peekBinaryOperator(scanner);
  while (found && found[1] >= least) {
    const level = found[1];
    const operands = [left];
    const operators: Operator[] = [];
    let end = left.end;
    for (; found?.[1] === level; found = peekBinaryOperator(scanner)) {
      operators.push(found[0]);
      scanner.take('operator', found[0].end - found[0].start);
      scanner.skipLines();
      scanner.openOperators++;
      const next = parseCommaList(scanner, commas);
      if (!next) throw missingValue(scanner);
      const right = parseOperators(scanner, next, level + 1, commas);
      scanner.openOperators--;
      operands.push(right);
      end = right.end;
    }
    left = { kind: 'binary', start: left.start, end, operands, operators };
  }
  return left;
}

function parseTernary(scanner: Scanner, condition: Expression, commas: boolean): Expression {
  scanner.open(1, 'operator');
  const whenTrue = requireExpression(scanner, commas);
  if (scanner.skipLines() !== COLON)
    throw scanner.error('UNEXPECTED_TOKEN', 'Expected the ":" that belongs to "?".');
  scanner.take('operator');
  const whenFalse = requireExpression(scanner, commas);
  scanner.opened.pop();
  return {
    kind: 'ternary',
    start: condition.start,
    end: whenFalse.end,
    condition,
    whenTrue,
    whenFalse,
  };
}

/** Reads the expression here, if there is one. `commas` is false where a comma ends it. */
export function parseExpression(scanner: Scanner, commas: boolean): Expression | undefined {
  const first = parseCommaList(scanner, commas);
  const next = first ? scanner.skipSpace() : END;
  if (!first || isNewline(next) || endsList(next)) return first;
  const expression = parseOperators(scanner, first, 0, commas);
  const isTernary = scanner.peek() === QUESTION && scanner.version === '7';
  return isTernary ? parseTernary(scanner, expression, commas) : expression;
}

export function requireExpression(scanner: Scanner, commas: boolean): Expression {
  scanner.skipLines();
  const expression = parseExpression(scanner, commas);
  if (!expression) throw missingValue(scanner);
  return expression;
}
