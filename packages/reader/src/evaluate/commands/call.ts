import { toText, type Value } from '@psdata/model/internal';
import { NULL } from '@psdata/rules/internal';
import type { Command, Expression } from '@psdata/syntax';
import { excerpt } from '@psdata/text/internal';
import { evaluate } from '../evaluate.js';
import type { Scope } from '../scope.js';
import { bindArguments, nameOfParameter } from './bind.js';

/** One use of a command. */
export interface Call {
  readonly scope: Scope;
  readonly command: Command;
  /** What the pipeline hands to the command, if it is in one. */
  readonly input: readonly Value[] | undefined;
  /** Whether its output goes into the result as it is, so that parts may be left as source text. */
  readonly keep: boolean;
}

/** The fault of a call that PowerShell refuses too. */
export function misused({ scope, command }: Call, need: string): Error {
  return scope.fault(command, 'INVALID_OPERATION', `${command.name} needs ${need}.`);
}

/** The arguments as they are written, in the order of `names`. */
export function argumentsOf(
  { scope, command }: Call,
  names: readonly string[],
  switches: readonly string[] = [],
): (Expression | undefined)[] {
  const bound = bindArguments(command, names, switches);
  if (Array.isArray(bound)) return bound;
  const others = switches.length ? `, and the switches ${switches.join(', ')}` : '';
  const reason = `${command.name} is read as data only with the parameters ${names.join(', ')}, each given once with a value${others}, not with this -${excerpt(bound.name)}.`;
  throw scope.fault(bound, 'NOT_DATA', reason);
}

/** Those of `switches` that are given. */
export function switchesOf({ command }: Call, switches: readonly string[]): string[] {
  return command.elements.flatMap((element) =>
    element.kind === 'parameter' ? (nameOfParameter(element, switches) ?? []) : [],
  );
}

/** With `call.keep`, parts of `kept` may be left as source text. */
export function valuesOf(
  { scope, keep }: Call,
  bound: readonly (Expression | undefined)[],
  kept?: Expression,
): (Value | undefined)[] {
  // An argument may set a variable, so they are evaluated in the order of the text.
  const written = bound
    .filter((argument) => argument !== undefined)
    .sort((a, b) => a.start - b.start);
  const values = new Map(
    written.map((argument) => [argument, evaluate(scope, argument, keep && argument === kept)]),
  );
  return bound.map((argument) => argument && values.get(argument));
}

/** The values of the arguments, in the order of `names`. */
export function bind(
  call: Call,
  names: readonly string[],
  switches?: readonly string[],
): (Value | undefined)[] {
  return valuesOf(call, argumentsOf(call, names, switches));
}

export function itemsOf(value: Value): readonly Value[] {
  return value.kind === 'list' ? value.items : [value];
}

/** An argument as text. What is thrown next points at it. */
export function textOf(call: Call, value: Value): string {
  if (value.kind !== 'leaf' || value.type === NULL)
    throw misused(call, 'text, not $null, a list or a table');
  call.scope.at = value.start < 0 ? call.command.start : value.start;
  return toText(value, call.scope);
}
