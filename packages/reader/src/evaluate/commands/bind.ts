import type { Command, Expression, Parameter } from '@psdata/syntax';

export const STRING_DATA_PARAMETERS = ['stringdata', 'delimiter'];

/**
 * The arguments by parameter, in the order of `names`. Positional ones fill the gaps, then follow.
 * If a parameter is unknown, repeated or has no value, the result is that parameter.
 */
export function bindArguments(
  command: Command,
  names: readonly string[],
): (Expression | undefined)[] | Parameter {
  const bound = new Array<Expression | undefined>(names.length).fill(undefined);
  const positional: Expression[] = [];
  const elements = command.elements.values();
  for (const element of elements) {
    if (element.kind !== 'parameter') {
      positional.push(element);
      continue;
    }
    const argument: Command['elements'][number] | undefined =
      element.argument ?? elements.next().value;
    const index = names.findIndex((name) => name.startsWith(element.name.toLowerCase()));
    if (index < 0 || bound[index] || !argument || argument.kind === 'parameter') return element;
    bound[index] = argument;
  }
  const rest = positional.values();
  return [...bound.map((argument) => argument ?? rest.next().value), ...rest];
}
