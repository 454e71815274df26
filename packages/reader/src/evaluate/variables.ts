import {
  spendOnCopies,
  stringLeaf,
  valueFromJS,
  withLocalDates,
  type Value,
} from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';
import type { Variable } from '@psdata/syntax';
import { constantNamed, isAutomaticVariable } from '@psdata/syntax/internal';
import type { Hint } from '@psdata/text';
import { excerpt, explain, KEEP_UNRESOLVED } from '@psdata/text/internal';
import type { Scope } from './scope.js';

function lookUp(values: object, name: string): unknown {
  const entries: [string, unknown][] = Object.entries(values);
  const folded = foldCase(name);
  return (entries.find(([key]) => key === name) ??
    entries.find(([key]) => foldCase(key.replace(/^\$/, '')) === folded))?.[1];
}

export function suppliedValue({ settings }: Scope, name: string): Value | undefined {
  const constant = constantNamed(name);
  let supplied = constant === undefined ? lookUp(settings.variables, name) : constant;
  const environment = settings.variables.env;
  if (
    supplied === undefined &&
    /^env:/i.test(name) &&
    typeof environment === 'object' &&
    environment
  ) {
    // In a whole environment, a variable that is missing is known not to be set.
    supplied = lookUp(environment, name.slice(4)) ?? null;
  }
  if (supplied !== undefined) return withLocalDates(valueFromJS(supplied, settings));
  return /^psedition$/i.test(name)
    ? stringLeaf(settings.version === '7' ? 'Core' : 'Desktop')
    : undefined;
}

export function supplyHint(name: string): Hint {
  const text = `Supply a value with variables: { '${name}': ... }.`;
  return { kind: 'supply-variable', subject: name, text };
}

export function readVariable(scope: Scope, variable: Variable, inString = false): Value {
  const { name } = variable;
  const folded = foldCase(name);
  scope.at = variable.start;
  if (!scope.variables.has(folded)) scope.variables.set(folded, suppliedValue(scope, name));
  const value = scope.variables.get(folded);
  if (!value) {
    const shown = excerpt(name);
    const asText = inString ? ' If the $ is plain text, put the string in single quotes.' : '';
    const reason = explain(
      `The variable $${shown} has no value.${asText}`,
      supplyHint(shown),
      KEEP_UNRESOLVED,
    );
    throw scope.fault(variable, 'UNKNOWN_VARIABLE', reason);
  }
  // Each use becomes a copy in the result.
  spendOnCopies([value], 1, scope);
  return value;
}

export function writeVariable(scope: Scope, variable: Omit<Variable, 'kind'>, value: Value): void {
  if (isAutomaticVariable(variable.name) || /:|^\w+preference$/i.test(variable.name)) {
    throw scope.fault(
      variable,
      'NOT_DATA',
      `Setting $${excerpt(variable.name)} is code, not data, and code is not run.`,
    );
  }
  scope.checkDepth(value);
  scope.variables.set(foldCase(variable.name), value);
}
