// An empty `param()` gives a file a place for attributes, such as those that silence PSScriptAnalyzer.
import { foldCase } from '@psdata/rules/internal';
import {
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COMMA,
  EQUALS,
  OPEN_BRACKET,
  OPEN_PAREN,
} from '../scanner/codes.js';
import { requireExpression } from './expressions.js';
import { close } from './faults.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Expression, ParamBlock } from '../tree/nodes.js';

const ATTRIBUTE_START = /\[\s*[a-z_][\w.]*[ \t]*(?=\()/iy;
const KEYWORD = /param(?![^\s(<#])/iy;

function isConstant(node: Expression): boolean {
  return node.kind === 'literal' || node.kind === 'type' || node.kind === 'scriptblock';
}

/** Reads `'a'`, `Name = 'a'` or `Name`. `names` has the names before it. */
function parseArgument(scanner: Scanner, names: Set<string>): void {
  scanner.skipLines();
  const start = scanner.at;
  const name = scanner.match(/[a-z_]/iy) && foldCase(scanner.name());
  if (names.has(name)) throw scanner.error('DUPLICATE_KEY', 'This argument is given twice.', start);
  if (name) {
    names.add(name);
    scanner.emit('name', start);
    if (scanner.skipSpace() !== EQUALS) return;
    scanner.take('equals');
  }
  const value = requireExpression(scanner, false);
  if (isConstant(value)) return;
  const reason = 'An argument of an attribute must be a constant. Write its value out.';
  throw scanner.error('NOT_DATA', reason, value.start);
}

/** False if no attribute starts here. */
function parseAttribute(scanner: Scanner): boolean {
  const head = scanner.peek() === OPEN_BRACKET ? scanner.match(ATTRIBUTE_START) : '';
  if (!head) return false;
  const end = scanner.at + head.length;
  scanner.open(1);
  scanner.skipLines();
  scanner.take('name', head.slice(1).trim().length);
  scanner.at = end;
  scanner.open(1);
  if (scanner.skipLines() !== CLOSE_PAREN) {
    const names = new Set<string>();
    do parseArgument(scanner, names);
    while (scanner.skipLines() === COMMA && scanner.take('comma'));
  }
  close(scanner, CLOSE_PAREN);
  close(scanner, CLOSE_BRACKET);
  return true;
}

/** Reads attributes and an empty `param()`, if they come next. Parameters are left to be refused. */
export function parseParamBlock(scanner: Scanner): ParamBlock | undefined {
  const start = scanner.at;
  while (parseAttribute(scanner)) scanner.skipLines();
  const keyword = scanner.at;
  if (!scanner.match(KEYWORD)) {
    if (keyword === start) return undefined;
    throw scanner.error('UNEXPECTED_TOKEN', 'An attribute must be followed by param().', start);
  }
  scanner.take('keyword', 'param'.length);
  if (scanner.skipLines() === OPEN_PAREN) {
    scanner.open(1);
    if (scanner.skipLines() === CLOSE_PAREN)
      return { kind: 'paramblock', start, end: close(scanner, CLOSE_PAREN) };
  }
  const reason =
    'Parameters are code, and code is not run. Only an empty param() may stand before the data.';
  throw scanner.error('NOT_DATA', reason, start);
}
