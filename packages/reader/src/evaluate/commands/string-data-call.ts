import { STRING } from '@psdata/rules/internal';
import type { Command, Literal, Statement } from '@psdata/syntax';
import { dataCommandOf } from '@psdata/syntax/internal';
import { bindArguments, STRING_DATA_PARAMETERS } from './bind.js';

/** A ConvertFrom-StringData whose lines stand in the text. */
export interface StringDataCall {
  readonly data: Literal & { readonly value: string };
  readonly delimiter: string;
}

/** Sees through `( )` and `[string]`, which leave a string as it is. */
function stringOf(node: Statement | undefined): StringDataCall['data'] | undefined {
  if (node?.kind === 'parentheses') return stringOf(node.statement);
  if (node?.kind === 'prefixed' && node.prefixes.every(({ name }) => /^(string|char)$/i.test(name)))
    return stringOf(node.operand);
  return node?.kind === 'literal' && node.type === STRING
    ? (node as StringDataCall['data'])
    : undefined;
}

/** Undefined if the statement is anything else, or if an argument is computed. */
export function stringDataCallOf(statement: Statement): StringDataCall | undefined {
  const isPiped = statement.kind === 'pipeline' && statement.commands.length === 1;
  const command = isPiped ? (statement.commands[0] as Command) : statement;
  if (command.kind !== 'command' || dataCommandOf(command) !== 'ConvertFrom-StringData')
    return undefined;
  const bound = bindArguments(command, STRING_DATA_PARAMETERS);
  if (!Array.isArray(bound)) return undefined;
  const [argument, mark, extra] = bound;
  const data = stringOf(isPiped ? statement.input : argument);
  const delimiter = mark ? stringOf(mark)?.value : '=';
  if (!data || delimiter?.length !== 1 || extra || (isPiped && argument)) return undefined;
  return { data, delimiter };
}
