import { isTruthy, leaf, NULL_LEAF, stringLeaf, toText, type Value } from '@psdata/model/internal';
import { SCRIPT_BLOCK } from '@psdata/rules/internal';
import type { Expandable, Literal, Statement } from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import { evaluateList, evaluateTable } from './collections.js';
import { evaluateAccess, evaluateBinary, evaluatePrefixed } from './operations.js';
import { gather, outputOf, run } from './output.js';
import type { Scope } from './scope.js';
import { readVariable, writeVariable } from './variables.js';

function expand(scope: Scope, { parts }: Expandable): Value {
  const textOf = (part: Expandable['parts'][number]): string => {
    if (typeof part === 'string') return part;
    const value =
      part.kind === 'variable' ? readVariable(scope, part, true) : evaluate(scope, part, false);
    return toText(value, scope);
  };
  const texts = parts.map((part) => {
    const text = textOf(part);
    scope.spend(text.length);
    return text;
  });
  return stringLeaf(texts.join(''));
}

function compute(scope: Scope, node: Exclude<Statement, Literal>, keep: boolean): Value {
  switch (node.kind) {
    case 'invalid':
      throw scope.fault(node, 'NOT_DATA', 'This has a syntax error, so it has no value.');
    case 'table':
      return evaluateTable(scope, node, keep);
    case 'array':
    case 'commas':
      return evaluateList(scope, node, keep);
    case 'subexpression':
      return node.statements.length ? gather(outputOf(scope, node.statements, keep)) : NULL_LEAF;
    case 'parentheses':
      return evaluate(scope, node.statement, keep);
    case 'expandable':
      return expand(scope, node);
    case 'variable':
      return readVariable(scope, node);
    case 'scriptblock':
      return leaf(SCRIPT_BLOCK, scope.text.slice(node.start + 1, node.end - 1));
    case 'prefixed':
      return evaluatePrefixed(scope, node, keep);
    case 'binary':
      return evaluateBinary(scope, node);
    case 'ternary':
      return evaluate(
        scope,
        isTruthy(evaluate(scope, node.condition, false)) ? node.whenTrue : node.whenFalse,
        keep,
      );
    case 'access':
      return evaluateAccess(scope, node);
    case 'type':
      throw scope.fault(
        node,
        'NOT_DATA',
        `[${excerpt(node.name)}] is a type, not a value. A cast needs its value on the same line.`,
      );
    case 'assignment': {
      const value = evaluate(scope, node.value, false);
      writeVariable(scope, node.target, value);
      return value;
    }
    default: {
      const output: Value[] = [];
      run(scope, node, output, keep);
      return gather(output);
    }
  }
}

/**
 * The value of a statement, with the statement's range. `keep` says that the value goes into the
 * result as it is, so that parts of it may be left as source text.
 */
export function evaluate(scope: Scope, node: Statement, keep: boolean): Value {
  if (node.kind === 'literal') return leaf(node.type, node.value, node.start, node.end);
  const { start, end } = node;
  scope.at = start;
  const value = compute(scope, node, keep);
  return value.start === start && value.end === end ? value : { ...value, start, end };
}
