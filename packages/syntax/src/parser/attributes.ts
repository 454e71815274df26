import { foldCase } from '@psdata/rules/internal';
import type { Range } from '@psdata/text';
import { CLOSE_BRACKET, CLOSE_PAREN, COMMA, EQUALS, OPEN_BRACKET } from '../scanner/codes.js';
import type { Scanner } from '../scanner/scanner.js';
import type { Expression, Index, MemberAccess, Statement } from '../tree/nodes.js';
import { requireExpression } from './expressions.js';
import { close } from './faults.js';

/** `[Parameter(Mandatory, Position = 0)]` */
export interface Attribute extends Range {
  readonly name: string;
  /** The named arguments, by folded name. A name alone has no value, and means `$true`. */
  readonly named: ReadonlyMap<string, Expression | undefined>;
}

const ATTRIBUTE_START = /\[\s*[a-z_][\w.]*[ \t]*(?=\()/iy;

function isConstant(node: Statement): boolean {
  switch (node.kind) {
    case 'parentheses':
      return isConstant(node.statement);
    case 'prefixed':
      return isConstant(node.operand);
    case 'commas':
      return node.items.every(isConstant);
    case 'binary':
      return (
        node.operands.every(isConstant) && node.operators.every(({ name }) => name.length === 1)
      );
    case 'access':
      return node.target.kind === 'type' && node.steps.every(isStaticProperty);
    default:
      return node.kind === 'literal' || node.kind === 'type' || node.kind === 'scriptblock';
  }
}

function isStaticProperty(step: Index | MemberAccess): boolean {
  return step.kind === 'member' && step.isStatic && !step.arguments;
}

/** Reads `'a'`, `Name = 'a'` or `Name`. `named` has the arguments before it. */
function parseArgument(scanner: Scanner, named: Map<string, Expression | undefined>): void {
  scanner.skipLines();
  const start = scanner.at;
  const name = scanner.match(/[a-z_]/iy) && foldCase(scanner.name());
  if (named.has(name)) throw scanner.error('DUPLICATE_KEY', 'This argument is given twice.', start);
  if (name) {
    named.set(name, undefined);
    scanner.emit('name', start);
    if (scanner.skipSpace() !== EQUALS) return;
    scanner.take('equals');
  }
  const value = requireExpression(scanner, false);
  if (name) named.set(name, value);
  if (isConstant(value)) return;
  const reason = 'An argument of an attribute must be a constant. Write its value out.';
  throw scanner.error('NOT_DATA', reason, value.start);
}

/** Reads an attribute, if one starts here. */
export function parseAttribute(scanner: Scanner): Attribute | undefined {
  const head = scanner.peek() === OPEN_BRACKET ? scanner.match(ATTRIBUTE_START) : '';
  if (!head) return undefined;
  const name = head.slice(1).trim();
  const start = scanner.open(1);
  scanner.skipLines();
  scanner.take('name', name.length);
  scanner.at = start + head.length;
  scanner.open(1);
  const named = new Map<string, Expression | undefined>();
  if (scanner.skipLines() !== CLOSE_PAREN) {
    do parseArgument(scanner, named);
    while (scanner.skipLines() === COMMA && scanner.take('comma'));
  }
  close(scanner, CLOSE_PAREN);
  return { start, end: close(scanner, CLOSE_BRACKET), name, named };
}
