import type { Command, Expression, Parameter, SyntaxNode, Table } from '@psdata/syntax';
import { converterOf } from '@psdata/syntax/internal';

export const STRING_DATA_PARAMETERS = ['stringdata', 'delimiter'];
export const PS_OBJECT_PARAMETERS = ['properties', 'typename'];

/** The one of `names` that a parameter spells out, or that alone starts with it. */
export function nameOfParameter({ name }: Parameter, names: readonly string[]): string | undefined {
  const written = name.toLowerCase();
  const started = names.filter((each) => each.startsWith(written));
  return started.length === 1 ? started[0] : started.find((each) => each === written);
}

/**
 * The arguments by parameter, in the order of `names`. Positional ones fill the gaps, then follow.
 * `switches` take no value, and are passed over. If a parameter is unknown, repeated or has no
 * value, the result is that parameter.
 */
export function bindArguments(
  command: Command,
  names: readonly string[],
  switches: readonly string[] = [],
): (Expression | undefined)[] | Parameter {
  const bound = new Array<Expression | undefined>(names.length).fill(undefined);
  const positional: Expression[] = [];
  const unused = new Set(switches);
  const elements = command.elements.values();
  for (const element of elements) {
    if (element.kind !== 'parameter') {
      positional.push(element);
      continue;
    }
    const name = nameOfParameter(element, [...names, ...switches]) ?? '';
    if (!element.argument && unused.delete(name)) continue;
    const argument: Command['elements'][number] | undefined =
      element.argument ?? elements.next().value;
    const index = names.indexOf(name);
    if (index < 0 || bound[index] || !argument || argument.kind === 'parameter') return element;
    bound[index] = argument;
  }
  const rest = positional.values();
  return [...bound.map((argument) => argument ?? rest.next().value), ...rest];
}

/** The table of `PSObject @{ }`. Undefined for any other node. */
export function objectTableOf(node: SyntaxNode): Table | undefined {
  if (node.kind !== 'command' || converterOf(node) !== 'PSObject') return undefined;
  const bound = bindArguments(node, PS_OBJECT_PARAMETERS);
  const table = Array.isArray(bound) ? bound[0] : undefined;
  return table?.kind === 'table' ? table : undefined;
}
