// The two commands that belong to the data language. They are computed here, never run.
import { CHAR, convert, NULL, toText, type Value } from '@psdata/model/internal';
import { excerpt } from '@psdata/text/internal';
import type { Command, Expression } from '../../syntax/tree.js';
import { evaluate } from '../evaluate.js';
import type { Scope } from '../scope.js';
import { joinPath } from './join-path.js';
import { refusalOf } from '../../language/commands.js';
import { convertFromStringData } from './string-data.js';

/** The arguments by parameter, in the order of `names`. Positional ones fill the gaps, then follow. */
function bind(scope: Scope, command: Command, names: readonly string[]): (Value | undefined)[] {
  const bound = new Array<Value | undefined>(names.length).fill(undefined);
  const positional: Value[] = [];
  const elements = command.elements.values();
  for (const element of elements) {
    if (element.kind !== 'parameter') {
      positional.push(evaluate(scope, element, false));
      continue;
    }
    const argument: Command['elements'][number] | undefined =
      element.argument ?? elements.next().value;
    const index = names.findIndex((name) => name.startsWith(element.name.toLowerCase()));
    if (index < 0 || bound[index] || !argument || argument.kind === 'parameter') {
      const reason = `${command.name} is read as data only with the parameters ${names.join(', ')}, each given once with a value, not with this -${excerpt(element.name)}.`;
      throw scope.fault(element, 'NOT_DATA', reason);
    }
    bound[index] = evaluate(scope, argument satisfies Expression, false);
  }
  const rest = positional.values();
  return [...bound.map((value) => value ?? rest.next().value), ...rest];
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
  const name = command.name
    .toLowerCase()
    .replace(/^microsoft\.powershell\.(utility\\(?=c)|management\\(?=j))/, '');
  const misused = (need: string): Error =>
    scope.fault(command, 'INVALID_OPERATION', `${command.name} needs ${need}.`);
  const textOf = (value: Value): string => {
    if (value.kind !== 'leaf' || value.type === NULL)
      throw misused('text, not $null, a list or a table');
    scope.at = value.start < 0 ? command.start : value.start;
    return toText(value, scope);
  };

  if (name === 'convertfrom-stringdata') {
    const [data, delimiter, ...extra] = bind(
      scope,
      command,
      scope.version === '7' ? ['stringdata', 'delimiter'] : ['stringdata'],
    );
    const texts = data ? [data] : input;
    if (!texts || (data && input) || extra.length || (delimiter && scope.version !== '7'))
      throw misused('one string, as an argument or from the pipeline');
    const separator = delimiter ? toText(convert(delimiter, CHAR, scope)) : '=';
    return texts.map((text) => convertFromStringData(scope, textOf(text), text, separator));
  }
  if (name === 'join-path') {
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
