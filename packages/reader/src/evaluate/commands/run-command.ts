// The two commands that belong to the data language. They are computed here, never run.
import { convert, toText, type Value } from '@psdata/model/internal';
import { NULL } from '@psdata/rules/internal';
import type { Command } from '@psdata/syntax';
import { dataCommandOf, refusalOf } from '@psdata/syntax/internal';
import { excerpt } from '@psdata/text/internal';
import { evaluate } from '../evaluate.js';
import type { Scope } from '../scope.js';
import { bindArguments, STRING_DATA_PARAMETERS } from './bind.js';
import { joinPath } from './join-path.js';
import { convertFromStringData } from './string-data.js';

/** The values of the arguments, in the order of `names`. */
function bind(scope: Scope, command: Command, names: readonly string[]): (Value | undefined)[] {
  const bound = bindArguments(command, names);
  if (!Array.isArray(bound)) {
    const reason = `${command.name} is read as data only with the parameters ${names.join(', ')}, each given once with a value, not with this -${excerpt(bound.name)}.`;
    throw scope.fault(bound, 'NOT_DATA', reason);
  }
  // An argument may set a variable, so they are evaluated in the order of the text.
  const written = bound
    .filter((argument) => argument !== undefined)
    .sort((a, b) => a.start - b.start);
  const values = new Map(written.map((argument) => [argument, evaluate(scope, argument, false)]));
  return bound.map((argument) => argument && values.get(argument));
}

function itemsOf(value: Value): readonly Value[] {
  return value.kind === 'list' ? value.items : [value];
}

/** `input` is what the pipeline hands to the command, if it is in one. */
export function runCommand(
  scope: Scope,
  command: Command,
  input: readonly Value[] | undefined,
): Value[] {
  const name = dataCommandOf(command);
  const misused = (need: string): Error =>
    scope.fault(command, 'INVALID_OPERATION', `${command.name} needs ${need}.`);
  const textOf = (value: Value): string => {
    if (value.kind !== 'leaf' || value.type === NULL)
      throw misused('text, not $null, a list or a table');
    scope.at = value.start < 0 ? command.start : value.start;
    return toText(value, scope);
  };

  if (name === 'ConvertFrom-StringData') {
    const [data, delimiter, ...extra] = bind(
      scope,
      command,
      STRING_DATA_PARAMETERS.slice(0, scope.version === '7' ? 2 : 1),
    );
    const texts = data ? [data] : input;
    if (!texts || (data && input) || extra.length || (delimiter && scope.version !== '7'))
      throw misused('one string, as an argument or from the pipeline');
    const separator = delimiter ? toText(convert(delimiter, 'System.Char', scope)) : '=';
    return texts.map((text) => convertFromStringData(scope, textOf(text), text, separator));
  }
  if (name === 'Join-Path') {
    const [path, child, ...more] = bind(scope, command, [
      'path',
      'childpath',
      'additionalchildpath',
    ]);
    const parents = (path ? itemsOf(path) : input)?.map(textOf);
    const children = [child, ...more].flatMap((value) => (value ? itemsOf(value) : [])).map(textOf);
    if (!parents?.length || parents.includes('') || (path && input) || !child || !children.length)
      throw misused('a path and a child path');
    scope.at = command.start;
    return parents.map((parent) => joinPath(scope, parent, children));
  }
  throw scope.fault(command, ...refusalOf(command));
}
