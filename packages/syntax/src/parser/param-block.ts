// An empty `param()` gives a file a place for attributes, such as those that silence PSScriptAnalyzer.
import { explain } from '@psdata/text/internal';
import { CLOSE_PAREN, OPEN_PAREN } from '../scanner/codes.js';
import type { Scanner } from '../scanner/scanner.js';
import type { ParamBlock } from '../tree/nodes.js';
import { parseAttribute } from './attributes.js';
import { close, READ_AS_VARIABLES } from './faults.js';

export const PARAM_KEYWORD = /param(?![^\s(<#])/iy;

/** Reads attributes and an empty `param()`, if they come next. Parameters are left to be refused. */
export function parseParamBlock(scanner: Scanner): ParamBlock | undefined {
  const start = scanner.at;
  while (parseAttribute(scanner)) scanner.skipLines();
  const keyword = scanner.at;
  if (!scanner.match(PARAM_KEYWORD)) {
    if (keyword === start) return undefined;
    const hints = scanner.match(/(\[[\w.[\]]+\s*)?\$/y) ? [READ_AS_VARIABLES] : [];
    const reason = explain('An attribute must be followed by param().', ...hints);
    throw scanner.error('UNEXPECTED_TOKEN', reason, start);
  }
  scanner.take('keyword', 'param'.length);
  if (scanner.skipLines() === OPEN_PAREN) {
    scanner.open(1);
    if (scanner.skipLines() === CLOSE_PAREN)
      return { kind: 'paramblock', start, end: close(scanner, CLOSE_PAREN) };
  }
  const reason =
    'Parameters are code, and code is not run. Only an empty param() may stand before the data.';
  throw scanner.error('NOT_DATA', explain(reason, READ_AS_VARIABLES), start);
}
