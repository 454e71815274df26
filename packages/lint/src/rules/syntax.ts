import { checkTypes } from '@psdata/reader/internal';
import { parseSyntax, visit, type SyntaxTree } from '@psdata/syntax';
import { bareStringDataFault } from '@psdata/syntax/internal';
import { explanationOf } from '@psdata/text/internal';
import type { Report } from '../codes.js';

export function parses(text: string, maxDepth: number | undefined): boolean {
  return parseSyntax(text, { maxDepth }).diagnostics.length === 0;
}

/** Import-PowerShellDataFile passes over code that stands outside the table, such as `param($a)`. */
function isCodeBesideTable(text: string, offset: number, maxDepth: number | undefined): boolean {
  return text.includes('@{') && parses(text.slice(0, offset), maxDepth);
}

/** Returns the tree, unless a fault stopped the parser. */
export function checkSyntax(
  text: string,
  maxDepth: number | undefined,
  report: Report,
): SyntaxTree | undefined {
  const tree = parseSyntax(text, { maxDepth });
  const isStringData = bareStringDataFault(text) !== undefined;
  let isWhole = true;
  for (const { code, start, message, problem = message } of tree.diagnostics) {
    if (code === 'MAX_DEPTH' || (code === 'NOT_DATA' && isCodeBesideTable(text, start, maxDepth))) {
      report('NOT_CHECKED', start, `The file was not checked. ${problem}`);
      return undefined;
    }
    if (isStringData || code === 'NOT_DATA') report('NOT_DATA', start, problem);
    else report(code === 'DUPLICATE_KEY' ? code : 'SYNTAX_ERROR', start, problem);
    isWhole &&= !isStringData && code !== 'UNCLOSED';
  }
  visit(tree.root, ({ kind }) => (isWhole &&= kind !== 'invalid'));
  checkTypes(tree.root, ({ start }, _, reason) => {
    report('SYNTAX_ERROR', start, explanationOf(reason).problem);
    isWhole = false;
  });
  return isWhole ? tree : undefined;
}
