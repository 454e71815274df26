import { END } from './codes.js';
import { findTooDeep, TOO_NESTED } from './nesting.js';
import { parseParamBlock } from './param-block.js';
import { Scanner, type SyntaxOptions } from './scanner.js';
import { parseStatements } from './statements.js';
import type { Script } from './tree.js';

/** The syntax tree of a text. Nothing is evaluated. */
export function parseScript(text: string, options: SyntaxOptions = {}): Script {
  const scanner = new Scanner(text, options);
  scanner.skipLines();
  if (scanner.match(/<[!?a-z]/iy)) {
    throw scanner.error(
      'UNEXPECTED_TOKEN',
      'This looks like XML or a web page, not PowerShell data.',
    );
  }
  const paramBlock = parseParamBlock(scanner);
  const statements = parseStatements(scanner, END);
  const tooDeep = findTooDeep(statements, scanner.mostOpened);
  if (tooDeep) throw scanner.error('MAX_DEPTH', TOO_NESTED, tooDeep.start);
  const { comments, locate } = scanner;
  const signature = comments.find(({ start }) =>
    text.startsWith('# SIG # Begin signature block', start),
  );
  return { text, paramBlock, statements, comments, signature: signature?.start, locate };
}
