import { keepShapes, map, NULL_LEAF, type Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { errorAt } from '@psdata/text/internal';
import { settle, type ParseNodeOptions } from '../options.js';
import type { Script, Statement } from '../syntax/tree.js';
import { evaluateMember } from './collections.js';
import { checkParamBlock, checkStatements } from '../language/restricted.js';
import { deferredMap } from './deferred-map.js';
import { gather, outputOf } from './output.js';
import { Scope } from './scope.js';

function blanks(): unknown {
  return [new Scope('', settle({})), deferredMap(NULL_LEAF, () => map([], []))];
}

export function setsVariable(statement: Statement): boolean {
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
      throw scope.fault(
        second,
        'NOT_DATA',
        'This text sets several variables and gives no value. End it with the one to read.',
      );
    }
    return gather(outputOf(scope, statements, keep));
  }
  // A file that is one assignment holds that value, as Import-PowerShellDataFile has it.
  if (first.kind === 'data') return gather(outputOf(scope, first.body.statements, keep));
  return evaluateMember(scope, first.kind === 'assignment' ? first.value : first, keep);
}

function evaluateAll(
  { text }: Script,
  statements: readonly Statement[],
  options: ParseNodeOptions,
): Value {
  const settings = settle(options);
  keepShapes(blanks);
  const scope = new Scope(text, settings);
  try {
    if (settings.languageMode === 'restricted') {
      checkStatements(statements, 'restricted', (where, code, reason) => {
        throw scope.fault(where, code, reason);
      });
    }
    const value = valueOfStatements(scope, statements, settings.unresolved === 'keep');
    scope.checkDepth(value);
    return value;
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    throw errorAt(text, scope.at, error.code, error);
  }
}

export function evaluateScript(script: Script, options: ParseNodeOptions = {}): Value {
  if (options.languageMode === 'restricted') {
    checkParamBlock(script, 'restricted', (error) => {
      throw error;
    });
  }
  return evaluateAll(script, script.statements, options);
}

/** The value of one part of a script, without the variables that the rest may set. */
export function evaluateStatement(
  script: Script,
  statement: Statement,
  options: ParseNodeOptions = {},
): Value {
  return evaluateAll(script, [statement], options);
}
