// A file of variables has more forms of assignment than data has, and may have parameters.
// The values themselves are parsed as anywhere else.
import { parseAttribute, type Attribute } from '../parser/attributes.js';
import { requireExpression } from '../parser/expressions.js';
import { close, unexpected } from '../parser/faults.js';
import { findTooDeep, TOO_NESTED } from '../parser/nesting.js';
import { PARAM_KEYWORD } from '../parser/param-block.js';
import { parseStrictly } from '../parser/parse-script.js';
import { parseAccess, parseTypeLiteral } from '../parser/primary.js';
import { parseStatements, requireStatement } from '../parser/statements.js';
import {
  CLOSE_PAREN,
  COMMA,
  DOLLAR,
  END,
  EQUALS,
  OPEN_BRACKET,
  OPEN_PAREN,
} from '../scanner/codes.js';
import type { Scanner, SyntaxOptions } from '../scanner/scanner.js';
import { scanVariable } from '../scanner/variables.js';
import type {
  Assignment,
  Binary,
  ParamBlock,
  Script,
  Statement,
  TypeLiteral,
  Variable,
} from '../tree/nodes.js';

/** `[ValidateNotNull()][int]$Port`, with what follows its `=`. */
export interface Declaration {
  readonly attributes: readonly Attribute[];
  readonly types: readonly TypeLiteral[];
  readonly target: Variable;
  /** Only a parameter may have none. */
  readonly value?: Statement;
}

/** Every assignment of such a file, except one inside a value. `$a += 1` is held as `$a = $a + (1)`. */
export type Setting = Assignment & Declaration;

export interface VariableFile {
  readonly root: Script;
  readonly parameters: readonly Declaration[];
}

const OPERATOR = { '7': /([-+*/%]|\?\?)?=/y, '5.1': /[-+*/%]?=/y };

/** Reads as far as the variable, if one comes. Only in `param( )` may a type end its line. */
function parseDeclaration(scanner: Scanner, isParameter: boolean): Declaration | undefined {
  const attributes: Attribute[] = [];
  const types: TypeLiteral[] = [];
  while (scanner.peek() === OPEN_BRACKET) {
    const attribute = parseAttribute(scanner);
    if (attribute) attributes.push(attribute);
    else types.push(parseTypeLiteral(scanner));
    scanner.skipSpace(isParameter || attribute !== undefined);
  }
  const target = scanner.peek() === DOLLAR ? scanVariable(scanner) : undefined;
  return target && { attributes, types, target };
}

function combine(target: Variable, name: string, at: number, statement: Statement): Binary {
  const { start, end } = statement;
  return {
    kind: 'binary',
    start: target.start,
    end,
    operands: [target, { kind: 'parentheses', start, end, statement }],
    operators: [{ kind: 'operator', start: at, end: at + name.length, name }],
  };
}

/** Reads an assignment, if one starts here. */
function parseSetting(scanner: Scanner): Setting | undefined {
  const start = scanner.at;
  const declaration = parseDeclaration(scanner, false);
  const left = declaration && parseAccess(scanner, declaration.target);
  scanner.skipSpace();
  const operator = left && scanner.match(OPERATOR[scanner.version]);
  if (!operator) {
    scanner.at = start;
    return undefined;
  }
  if (left.kind !== 'variable') {
    const reason =
      'Only a whole variable can be set, not a part of one. Write this inside its @{ } or @( ).';
    throw scanner.error('NOT_DATA', reason, start);
  }
  if (operator !== '=' && left.start !== start)
    throw scanner.error(
      'NOT_DATA',
      `Give the variable its type where it is set with =, not with ${operator}.`,
      start,
    );
  const at = scanner.open(operator.length, 'equals');
  scanner.skipLines();
  const right = parseSetting(scanner) ?? requireStatement(scanner);
  scanner.opened.pop();
  const value = operator === '=' ? right : combine(left, operator.slice(0, -1), at, right);
  return { kind: 'assignment', start, end: value.end, ...declaration, value };
}

function parseLine(scanner: Scanner): Statement {
  return parseSetting(scanner) ?? requireStatement(scanner, parseLine);
}

function parseParameter(scanner: Scanner): Declaration {
  scanner.skipLines();
  const declaration = parseDeclaration(scanner, true);
  if (!declaration) throw unexpected(scanner, 'a parameter, such as $Name');
  if (scanner.skipLines() !== EQUALS) return declaration;
  scanner.take('equals');
  return { ...declaration, value: requireExpression(scanner, false) };
}

/** Reads `param( )` and its attributes, if they come next, and adds to `parameters`. */
function parseParameters(scanner: Scanner, parameters: Declaration[]): ParamBlock | undefined {
  const start = scanner.at;
  while (parseAttribute(scanner)) scanner.skipLines();
  if (!scanner.match(PARAM_KEYWORD)) {
    // Any attributes belong to the first assignment.
    scanner.at = start;
    return undefined;
  }
  scanner.take('keyword', 'param'.length);
  if (scanner.skipLines() !== OPEN_PAREN) throw unexpected(scanner, '(');
  scanner.open(1);
  if (scanner.skipLines() !== CLOSE_PAREN) {
    do parameters.push(parseParameter(scanner));
    while (scanner.skipLines() === COMMA && scanner.take('comma'));
  }
  if (scanner.match(/[$[]/y)) throw unexpected(scanner, 'a comma before the next parameter');
  return { kind: 'paramblock', start, end: close(scanner, CLOSE_PAREN) };
}

export function parseVariableFile(text: string, options: SyntaxOptions): VariableFile {
  return parseStrictly(text, options, (scanner) => {
    scanner.skipLines();
    const parameters: Declaration[] = [];
    const paramBlock = parseParameters(scanner, parameters);
    const statements = parseStatements(scanner, END, parseLine);
    const defaults = parameters.flatMap(({ value }) => value ?? []);
    const tooDeep = findTooDeep([...defaults, ...statements], scanner.mostOpened);
    if (tooDeep) throw scanner.error('MAX_DEPTH', TOO_NESTED, tooDeep.start);
    const root: Script = { kind: 'script', start: 0, end: text.length, paramBlock, statements };
    return { root, parameters };
  });
}
