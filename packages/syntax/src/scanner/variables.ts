import { BOOLEAN, isIdentifierPart, NULL } from '@psdata/rules/internal';
import { TextBuilder } from '@psdata/text/internal';
import { BACKTICK, CARET, CLOSE_BRACE, COLON, DOLLAR, END, OPEN_BRACE, QUESTION } from './codes.js';
import { scanEscape } from './escapes.js';
import type { Scanner } from './scanner.js';
import type { Literal, Variable } from '../tree/nodes.js';
import { literal } from '../tree/literal.js';

/** The value of `$true`, `$false` or `$null`; undefined for any other name. */
export function constantNamed(name: string): boolean | null | undefined {
  switch (name.toLowerCase()) {
    case 'true':
      return true;
    case 'false':
      return false;
    case 'null':
      return null;
    default:
      return undefined;
  }
}

export function asConstant(variable: Variable): Literal | Variable {
  const value = constantNamed(variable.name);
  return value === undefined
    ? variable
    : literal(value === null ? NULL : BOOLEAN, value, variable.start, variable.end);
}

function scanBracedName(scanner: Scanner): string {
  const start = scanner.at - 1;
  const name = new TextBuilder();
  for (scanner.at++; scanner.peek() !== CLOSE_BRACE;) {
    const code = scanner.peek();
    if (code === END || code === OPEN_BRACE)
      throw scanner.error('UNCLOSED', 'This ${ is never closed. Add } where the name ends.', start);
    name.add(code === BACKTICK ? scanEscape(scanner) : scanner.text.charAt(scanner.at++));
  }
  scanner.at++;
  return name.take();
}

function scanPlainName(scanner: Scanner): string {
  const start = scanner.at;
  const first = scanner.peek();
  if (first === DOLLAR || first === QUESTION || first === CARET)
    return scanner.text.charAt(scanner.at++);
  const continues = (code: number): boolean =>
    isIdentifierPart(code, scanner.version) ||
    code === QUESTION ||
    (code === COLON && scanner.peek(1) !== COLON);
  while (continues(scanner.peek())) scanner.at++;
  return scanner.text.slice(start, scanner.at);
}

/** Reads the variable at a `$`. If no name follows, it stays where it is and returns undefined. */
export function scanVariable(scanner: Scanner): Variable | undefined {
  const start = scanner.at++;
  const braced = scanner.peek() === OPEN_BRACE;
  const name = braced ? scanBracedName(scanner) : scanPlainName(scanner);
  if (!name && !braced) {
    scanner.at = start;
    return undefined;
  }
  if (name.indexOf(':') === name.length - 1) {
    const reason =
      'This is not a valid variable. Write `$ for a dollar sign, or ${name} before a colon.';
    throw scanner.error('INVALID_STRING', reason, start);
  }
  return { kind: 'variable', start, end: scanner.at, name };
}
