import { isNewline } from '@psdata/rules/internal';
import { explain } from '@psdata/text/internal';
import { checkLanguage } from '../language/restricted.js';
import {
  CLOSE_BRACE,
  CLOSE_PAREN,
  END,
  EQUALS,
  OPEN_BRACE,
  OPEN_PAREN,
  PIPE,
  SEMICOLON,
} from '../scanner/codes.js';
import { parseCommand } from './commands.js';
import { parseExpression } from './expressions.js';
import { atMember, closeMembers } from './members.js';
import { close, READ_AS_VARIABLES, unclosedBracket, unexpected } from './faults.js';
import type { Scanner } from '../scanner/scanner.js';
import type {
  ArrayExpression,
  Assignment,
  Block,
  Command,
  DataSection,
  Expression,
  If,
  Parentheses,
  Statement,
  Subexpression,
} from '../tree/nodes.js';

const WORD = /[a-z]+(?![^\s\x85;,(){}|&])/iy;
const CODE_KEYWORDS =
  /^(switch|foreach|for|while|do|function|filter|workflow|return|throw|exit|break|continue|trap|try|class|enum|using|param|begin|process|end|dynamicparam|clean|configuration)$/;

type StatementParser = (scanner: Scanner) => Statement;

function parseBlock(scanner: Scanner, parseOne?: StatementParser): Block {
  if (scanner.skipLines() !== OPEN_BRACE) throw unexpected(scanner, '{');
  const start = scanner.open(1);
  const statements = parseStatements(scanner, CLOSE_BRACE, parseOne);
  return { kind: 'block', start, end: closeMembers(scanner, CLOSE_BRACE, statements), statements };
}

/** Moves past this keyword if it comes next, on this line or a later one. */
function passKeyword(scanner: Scanner, keyword: string): boolean {
  const before = scanner.at;
  scanner.skipLines();
  const found = scanner.match(WORD).toLowerCase() === keyword;
  if (found) scanner.take('keyword', keyword.length);
  else scanner.at = before;
  return found;
}

function parseIf(scanner: Scanner, parseInner?: StatementParser): If {
  const start = scanner.at;
  const clauses: If['clauses'][number][] = [];
  while (passKeyword(scanner, clauses.length ? 'elseif' : 'if')) {
    if (scanner.skipLines() !== OPEN_PAREN) throw unexpected(scanner, 'a condition in ( )');
    clauses.push({ condition: parseParentheses(scanner), body: parseBlock(scanner, parseInner) });
  }
  const otherwise = passKeyword(scanner, 'else') ? parseBlock(scanner, parseInner) : undefined;
  return { kind: 'if', start, end: scanner.at, clauses, otherwise };
}

/** Moves past `-SupportedCommand a, b`. The names do not matter, since no command is run. */
function passSupportedCommands(scanner: Scanner): boolean {
  const start = scanner.at;
  const found = scanner.match(/-s\w*\s[\s\w,'"\\.-]*/iy);
  for (const { 0: word, index } of found.matchAll(/,|[^\s,]+/g)) {
    scanner.at = start + index;
    scanner.take(index === 0 ? 'parameter' : word === ',' ? 'comma' : 'word', word.length);
  }
  scanner.at = start + found.length;
  return found !== '';
}

function parseDataSection(scanner: Scanner): DataSection {
  const start = scanner.at;
  passKeyword(scanner, 'data');
  scanner.skipLines();
  const variable = scanner.name() || undefined;
  scanner.emit('name', scanner.at - (variable?.length ?? 0));
  scanner.skipLines();
  const hasSupportedCommands = passSupportedCommands(scanner);
  const body = parseBlock(scanner);
  // PowerShell checks this as it parses, so a section that is never reached must pass too.
  checkLanguage(body, 'data', (where, code, reason) => {
    if (code === 'LANGUAGE_MODE' || !hasSupportedCommands) scanner.report(code, reason, where);
  });
  return { kind: 'data', start, end: body.end, variable, body };
}

function parseAssignment(scanner: Scanner, target: Expression): Assignment {
  if (target.kind !== 'variable') {
    // An entry inside a list means that the list was not closed.
    if (scanner.text.startsWith('@(', scanner.opened.at(-1) ?? scanner.at))
      throw unclosedBracket(scanner);
    const isTyped = target.kind === 'prefixed' && target.operand.kind === 'variable';
    throw scanner.error(
      'UNEXPECTED_TOKEN',
      isTyped && !scanner.opened.length
        ? explain('A variable with a type is not part of a value.', READ_AS_VARIABLES)
        : 'Only a plain variable can be assigned to. Entries belong inside @{ }, each with its value.',
    );
  }
  scanner.open(1, 'equals');
  scanner.skipLines();
  const value = requireStatement(scanner);
  scanner.opened.pop();
  return { kind: 'assignment', start: target.start, end: value.end, target, value };
}

/** Moves past a `|`. From version 7 it may start the next line. */
function passPipe(scanner: Scanner): boolean {
  const { text } = scanner;
  const endsLine = isNewline(scanner.skipSpace());
  if (!scanner.hasPipe) return false;
  const { at: before, signature } = scanner;
  if (endsLine && scanner.version === '7') scanner.skipLines();
  const found =
    scanner.peek() === PIPE &&
    scanner.peek(1) !== PIPE &&
    !/(\r\n|\r(?!\n)|\n)[^\S\r\n]*[\r\n]/.test(text.slice(before, scanner.at));
  if (found) scanner.take('operator');
  // PowerShell looks for the pipe without reading the comments on the way.
  else [scanner.at, scanner.signature] = [before, signature];
  return found;
}

function parsePipeline(scanner: Scanner): Statement | undefined {
  const input = parseExpression(scanner, true) ?? parseCommand(scanner);
  if (!input) return undefined;
  if (input.kind !== 'command' && scanner.peek() === EQUALS) return parseAssignment(scanner, input);
  if (input.kind === 'table' && scanner.peek() !== PIPE) return input;
  const commands: Command[] = [];
  let end = input.end;
  while (passPipe(scanner)) {
    scanner.skipLines();
    const command = scanner.match(/[-+$'"[]|\.?\d/y) ? undefined : parseCommand(scanner);
    if (!command) throw unexpected(scanner, 'a command after |');
    commands.push(command);
    end = command.end;
  }
  return commands.length ? { kind: 'pipeline', start: input.start, end, input, commands } : input;
}

/** `parseInner` reads the statements in the braces of an `if`. */
export function requireStatement(scanner: Scanner, parseInner?: StatementParser): Statement {
  const word = scanner.peek() > 0x40 ? scanner.match(WORD).toLowerCase() : '';
  if (word === 'if') return parseIf(scanner, parseInner);
  if (word === 'data') return parseDataSection(scanner);
  if (word && CODE_KEYWORDS.test(word)) {
    throw scanner.error(
      'NOT_DATA',
      `The keyword ${word} starts code, and code is not run. If it is text, quote it.`,
    );
  }
  const statement = parsePipeline(scanner);
  if (!statement) throw unexpected(scanner, 'a value');
  return statement;
}

function requireEnd(scanner: Scanner, statement: Statement, closer: number): void {
  if (scanner.signature >= 0 && scanner.signature < statement.start) {
    const reason =
      'PowerShell takes this comment for the start of a signature, and allows no statement after it. Reword or move it.';
    scanner.report('INVALID_COMMENT', reason, scanner.signature);
  }
  const code = scanner.skipSpace();
  const endsItself = statement.kind === 'if' || statement.kind === 'data';
  if (endsItself || isNewline(code) || code === SEMICOLON || code === closer) return;
  throw unexpected(
    scanner,
    closer === END
      ? 'the end of the data'
      : `a comma, a new line or ${String.fromCharCode(closer)}`,
  );
}

/** Reads statements up to `closer`, which it leaves. */
export function parseStatements(
  scanner: Scanner,
  closer: number,
  parseOne: StatementParser = requireStatement,
): Statement[] {
  const { statements, recovery } = scanner;
  const mark = statements.size;
  while (atMember(scanner, scanner.skipSeparators(), closer, statements, mark)) {
    const checkpoint = recovery?.begin();
    let statement: Statement | undefined;
    try {
      statement = parseOne(scanner);
      requireEnd(scanner, statement, closer);
    } catch (error) {
      if (!recovery || !checkpoint) throw error;
      statement = recovery.skip(error, checkpoint, checkpoint.start, statement);
    }
    statements.push(statement);
  }
  return statements.takeFrom(mark);
}

/** Reads `@( )` or `$( )`. */
export function parseStatementGroup(scanner: Scanner, kind: 'subexpression'): Subexpression;
export function parseStatementGroup(scanner: Scanner, kind: 'array'): ArrayExpression;
export function parseStatementGroup(scanner: Scanner, kind: 'array' | 'subexpression'): Statement {
  const start = scanner.open(2);
  const statements = parseStatements(scanner, CLOSE_PAREN);
  const group = { kind, start, end: closeMembers(scanner, CLOSE_PAREN, statements), statements };
  scanner.recovery?.keep(group);
  return group;
}

export function parseParentheses(scanner: Scanner): Parentheses {
  const start = scanner.open(1);
  scanner.skipLines();
  const statement = parsePipeline(scanner);
  if (!statement) throw unexpected(scanner, 'a value');
  return { kind: 'parentheses', start, end: close(scanner, CLOSE_PAREN), statement };
}
