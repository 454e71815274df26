import { errorAt } from '@psdata/text';
import { END } from '../scanner/codes.js';
import { ParseError } from '../scanner/fault.js';
import { Scanner, type SyntaxOptions } from '../scanner/scanner.js';
import type { ParamBlock, Script, Statement } from '../tree/nodes.js';
import type { ParsedText } from '../tree/syntax-tree.js';
import { findTooDeep, TOO_NESTED } from './nesting.js';
import { parseParamBlock } from './param-block.js';
import { parseStatements } from './statements.js';

export function parseRoot(scanner: Scanner): Script {
  const { text, recovery } = scanner;
  scanner.skipLines();
  const checkpoint = recovery?.begin();
  let paramBlock: ParamBlock | undefined;
  let statements: Statement[] = [];
  try {
    if (scanner.match(/<[!?a-z]/iy)) {
      const reason = 'This looks like XML or a web page, not PowerShell data.';
      throw scanner.error('UNEXPECTED_TOKEN', reason, { start: scanner.at, end: text.length });
    }
    paramBlock = parseParamBlock(scanner);
  } catch (error) {
    if (!recovery || !checkpoint) throw error;
    statements = [recovery.skip(error, checkpoint, checkpoint.start)];
  }
  statements = statements.concat(parseStatements(scanner, END));
  const tooDeep = findTooDeep(statements, scanner.mostOpened);
  if (tooDeep) scanner.report('MAX_DEPTH', TOO_NESTED, tooDeep.start);
  return { kind: 'script', start: 0, end: text.length, paramBlock, statements };
}

/** Runs a parser that makes no tokens, and throws its first fault with line and column. */
export function parseStrictly<T>(
  text: string,
  options: SyntaxOptions,
  parse: (scanner: Scanner) => T,
): T {
  try {
    return parse(new Scanner(text, options));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { start, code, reason } = error.fault;
    throw errorAt(text, start, code, reason);
  }
}

/** As `parseSyntax`, but it makes no tokens and throws the first diagnostic. */
export function parseScript(text: string, options: SyntaxOptions = {}): ParsedText {
  return { text, root: parseStrictly(text, options, parseRoot) };
}
