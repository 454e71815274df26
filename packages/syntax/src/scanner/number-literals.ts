import { DOUBLE, INT32, isDigit, isNewline, scanNumber } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import {
  CLOSE_BRACE,
  CLOSE_PAREN,
  COMMA,
  DOT,
  END,
  MINUS,
  SEMICOLON,
  SPACE,
  ZERO,
} from './codes.js';
import type { Scanner } from './scanner.js';
import type { Literal } from '../tree/nodes.js';
import { literal } from '../tree/literal.js';

/** So few digits always fit an Int32, and with a point in them their quotient is exact. */
const SHORT_DIGITS = 9;

/** A shortcut for the usual `-12` and `3.5`. It leaves all else to the full rules. */
function parseShortNumber(scanner: Scanner): Literal | undefined {
  const start = scanner.at;
  const negative = scanner.peek() === MINUS;
  let length = negative ? 1 : 0;
  let digits = 0;
  let value = 0;
  let divisor = 0;
  let code = scanner.peek(length);
  for (; isDigit(code) || (code === DOT && !divisor); code = scanner.peek(++length)) {
    if (code === DOT) divisor = 1;
    else if (++digits > SHORT_DIGITS) return undefined;
    else {
      value = value * 10 + code - ZERO;
      divisor *= 10;
    }
  }
  const ends =
    isNewline(code) ||
    code === COMMA ||
    code === SPACE ||
    code === SEMICOLON ||
    code === CLOSE_PAREN ||
    code === CLOSE_BRACE ||
    code === END;
  if (!digits || !ends) return undefined;
  const end = (scanner.at += length);
  if (divisor) return literal(DOUBLE, (negative ? -value : value) / divisor, start, end);
  return literal(INT32, negative ? 0 - value : value, start, end);
}

/** Reads the number here, with its sign, if there is one. */
export function parseNumber(scanner: Scanner): Literal | undefined {
  const short = parseShortNumber(scanner);
  if (short) return short;
  const { text, at: start } = scanner;
  const token = scanNumber(text, start, scanner.version);
  if (!token) return undefined;
  if (!token.number) {
    const reason = `The number ${excerpt(text.slice(start, token.end))} is out of range for its type. If it is text, quote it.`;
    scanner.report('INVALID_NUMBER', reason);
  }
  const { type, value } = token.number ?? { type: DOUBLE, value: NaN };
  return literal(type, value, start, (scanner.at = token.end));
}
