import { NULL_LEAF, type Value } from '@psdata/model/internal';
import type { Script, Statement, SyntaxNode } from '@psdata/syntax';
import { READ_AS_VARIABLES, type ParsedText } from '@psdata/syntax/internal';
import { errorAt, PSDataError, type ErrorCode, type Explanation, type Range } from '@psdata/text';
import { explain, keepShapes, withPlace } from '@psdata/text/internal';
import { settle, type ParseNodeOptions } from '../options.js';
import { checkDataSections, checkRestricted } from './check-types.js';
import { evaluateMember } from './collections.js';
import { gather, outputOf } from './output.js';
import { Scope, type Contribution } from './scope.js';

/** Spares most texts a second walk over their tree. */
const MAY_HAVE_DATA_SECTION = /\bdata\b/i;

export function setsVariable(statement: SyntaxNode): boolean {
  return (
    statement.kind === 'assignment' ||
    (statement.kind === 'data' && statement.variable !== undefined)
  );
}

function valueOfStatements(scope: Scope, statements: readonly Statement[], keep: boolean): Value {
  const [first, second] = statements;
  if (!first) return NULL_LEAF;
  if (second) {
    if (statements.every(setsVariable)) {
      const problem = 'This text sets several variables and gives no value.';
      throw scope.fault(second, 'NOT_DATA', explain(problem, READ_AS_VARIABLES));
    }
    return gather(outputOf(scope, statements, keep));
  }
  // A file that is one assignment holds that value, as Import-PowerShellDataFile has it.
  if (first.kind === 'data') return gather(outputOf(scope, first.body.statements, keep));
  return evaluateMember(scope, first.kind === 'assignment' ? first.value : first, keep);
}

function blankScope(): Scope {
  return new Scope('', settle({}));
}

/** An error has only its offset. */
function evaluateAll(scope: Scope, node: Script | Statement, compute = valueOfStatements): Value {
  keepShapes(blankScope);
  const { text, settings } = scope;
  const refuse = (where: Range, code: ErrorCode, reason: string | Explanation): never => {
    throw scope.fault(where, code, reason);
  };
  try {
    if (node.kind === 'script' && MAY_HAVE_DATA_SECTION.test(text)) checkDataSections(node, refuse);
    if (settings.languageMode === 'restricted') checkRestricted(node, 'restricted', refuse);
    const statements = node.kind === 'script' ? node.statements : [node];
    const value = compute(scope, statements, settings.unresolved === 'keep');
    scope.checkDepth(value);
    return value;
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { offset: scope.at }) : error;
  }
}

/** Checks a whole text and has `compute` make a value of its statements. An error has its full place. */
export function evaluateRoot(scope: Scope, root: Script, compute = valueOfStatements): Value {
  try {
    return evaluateAll(scope, root, compute);
  } catch (error) {
    throw error instanceof PSDataError ? errorAt(scope.text, scope.at, error.code, error) : error;
  }
}

/**
 * The value of a text. Each part of it has the range of the node that gave it. A statement of a
 * list may give any number of items, and `contributions` is told how many.
 */
export function evaluateScript(
  { text, root }: ParsedText,
  options: ParseNodeOptions = {},
  contributions?: Map<Statement, Contribution>,
): Value {
  const scope = new Scope(text, settle(options));
  scope.contributions = contributions;
  return evaluateRoot(scope, root);
}

/**
 * The value of one part of a text, without the variables that the rest may set. An error has an
 * offset but no line, which would take long to find for each of many faults.
 */
export function evaluateStatement(
  text: string,
  statement: Statement,
  options: ParseNodeOptions = {},
): Value {
  return evaluateAll(new Scope(text, settle(options)), statement);
}
