import { isDash } from '@psdata/rules/internal';
import type { Scanner } from '../scanner/scanner.js';
import type { Operator } from '../tree/nodes.js';

/** The binary operators, from the loosest binding to the tightest. */
const LEVELS = [
  /^-(and|or|xor)$/,
  /^-b(and|or|xor)$/,
  /^-([ci]?(eq|ne|[gl][et]|(not)?(like|match|contains|in)|replace|split)|is|isnot|as|join|sh[lr])$/,
  /^\?\?$/,
  /^[+-]$/,
  /^[*/%]$/,
  /^-f$/,
  /^\.\.$/,
];

const UNARY = /^([,!+-]|-(not|bnot|join|[ci]?split))$/;

// `++`, `--`, `+=` and `//` are matched whole, so that they are not taken for two operators.
const OPERATOR =
  /[-\u2013-\u2015]([a-z]+|[-\u2013-\u2015=])?|\+[+=]?|\/[/*]|[*/%]=?|\?\?=?|\.\.|[,!]/iy;

function peekOperator(scanner: Scanner): Operator | undefined {
  const written = scanner.match(OPERATOR);
  if (!written || (written === '??' && scanner.version === '5.1')) return undefined;
  const name = (isDash(written.charCodeAt(0)) ? `-${written.slice(1)}` : written).toLowerCase();
  return { kind: 'operator', start: scanner.at, end: scanner.at + written.length, name };
}

export function peekUnaryOperator(scanner: Scanner): Operator | undefined {
  const operator = peekOperator(scanner);
  return operator && UNARY.test(operator.name) ? operator : undefined;
}

/** The binary operator that comes next on this line, with how tightly it binds. */
export function peekBinaryOperator(scanner: Scanner): [Operator, level: number] | undefined {
  scanner.skipSpace();
  const operator = peekOperator(scanner);
  const level = operator ? LEVELS.findIndex((names) => names.test(operator.name)) : -1;
  return operator && level >= 0 ? [operator, level] : undefined;
}
