// Statements write to a pipeline, which unrolls their lists; `@( )`, `$( )` and `if` gather from it.
import { isTruthy, list, type Value } from '@psdata/model/internal';
import type { If, Statement } from '@psdata/syntax';
import { runCommand } from './commands/run-command.js';
import { evaluate } from './evaluate.js';
import { isNoOutput, noOutput } from './no-output.js';
import type { Scope } from './scope.js';
import { orSourceText } from './unresolved.js';
import { writeVariable } from './variables.js';

export function gather(output: Value[]): Value {
  if (output.length > 1) return list(output);
  return output[0] ?? noOutput();
}

function emit(value: Value, output: Value[]): void {
  if (value.kind === 'list') for (const item of value.items) emitItem(item, output);
  else emitItem(value, output);
}

function emitItem(value: Value, output: Value[]): void {
  if (!isNoOutput(value)) output.push(value);
}

export function chooseBranch(scope: Scope, { clauses, otherwise }: If): readonly Statement[] {
  const clause = clauses.find(({ condition }) => isTruthy(evaluate(scope, condition, false)));
  return (clause?.body ?? otherwise)?.statements ?? [];
}

/**
 * Runs one statement. `keep` says that its values go into the result as they are.
 * For an expression, it returns the value that was unrolled into `output`.
 */
export function run(
  scope: Scope,
  statement: Statement,
  output: Value[],
  keep: boolean,
): Value | undefined {
  switch (statement.kind) {
    case 'if':
      outputOf(scope, chooseBranch(scope, statement), keep, output);
      break;
    case 'data': {
      const { variable: name } = statement;
      const values = outputOf(scope, statement.body.statements, keep && !name);
      if (name)
        writeVariable(scope, { start: statement.start, end: statement.end, name }, gather(values));
      else for (const value of values) output.push(value);
      break;
    }
    case 'assignment':
      evaluate(scope, statement, false);
      break;
    case 'command':
    case 'pipeline': {
      const { input, commands } =
        statement.kind === 'pipeline' ? statement : { input: undefined, commands: [statement] };
      let values = input && outputOf(scope, [input], false);
      for (const command of commands) values = runCommand(scope, command, values, keep && !input);
      for (const value of values ?? [])
        output.push({ ...value, start: statement.start, end: statement.end });
      break;
    }
    default: {
      const value = evaluate(scope, statement, keep);
      emit(value, output);
      return value;
    }
  }
  return undefined;
}

export function outputOf(
  scope: Scope,
  statements: readonly Statement[],
  keep: boolean,
  output: Value[] = [],
): Value[] {
  for (const statement of statements) {
    const before = output.length;
    let value: Value | undefined;
    try {
      value = run(scope, statement, output, keep);
    } catch (error) {
      output.push(orSourceText(scope, statement, keep, error));
    }
    scope.contributions?.set(statement, { value, count: output.length - before });
  }
  return output;
}
