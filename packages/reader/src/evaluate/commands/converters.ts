// The Metadata module's converters, as in `(DateTime '2030-01-31')` and `(PSObject @{ })`.
import { convert, leaf, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT, NULL, OBJECT, scanNumber } from '@psdata/rules/internal';
import { bareWord, CONVERTERS, type Converter } from '@psdata/syntax/internal';
import { evaluate } from '../evaluate.js';
import { objectTableOf, PS_OBJECT_PARAMETERS } from './bind.js';
import { argumentsOf, itemsOf, misused, textOf, valuesOf, type Call } from './call.js';

/** The module drops what a converter has no use for, so the data that was meant would be lost. */
export function surplusError({ scope, command }: Call, takes: string): Error {
  const reason = `${command.name} is read as data only with ${takes}, written after its name.`;
  return scope.fault(command, 'NOT_DATA', reason);
}

/** The converters that take one value, and give a leaf of the type that they are named after. */
export function toTypedLeaf(call: Call, name: Converter): Value {
  const { scope, command, input } = call;
  const [argument, surplus] = command.elements;
  // The other two make something of a list: one text, or the colours' bits combined.
  if (argument?.kind === 'commas' && name !== 'ScriptBlock' && name !== 'ConsoleColor')
    throw misused(call, 'one value. In a list, put each converter in parentheses');
  if (!argument || argument.kind === 'parameter' || argument.kind === 'commas' || surplus || input)
    throw surplusError(call, 'one value');
  const value = evaluate(scope, argument, false);
  if (name === 'ScriptBlock') return leaf(CONVERTERS[name], textOf(call, value));

  // A bare number is ticks or a member's number. The other types go by its spelling.
  const word = name === 'DateTime' || name === 'ConsoleColor' ? (bareWord(argument) ?? '') : '';
  const token = scanNumber(word, 0, scope.version, 'argument');
  const number = token?.end === word.length ? token.number : undefined;
  scope.at = argument.start;
  return convert(number ? leaf(number.type, number.value) : value, CONVERTERS[name], scope);
}

export function toObject(call: Call): Value {
  const { scope, command, input } = call;
  const bound = argumentsOf(call, PS_OBJECT_PARAMETERS);
  const [table, names, surplus] = valuesOf(call, bound, objectTableOf(command));
  if (!table || table.type === NULL || surplus || input)
    throw surplusError(call, 'a table and its type names');
  if (table.kind !== 'map' || table.type === CUSTOM_OBJECT) throw misused(call, 'a table');
  const given = names && names.type !== NULL ? itemsOf(names).map((n) => textOf(call, n)) : [];
  if (given.includes('')) throw misused(call, 'type names that are not empty');

  scope.at = command.start;
  const object = convert(table, CUSTOM_OBJECT, scope);
  // The module writes the names that every object has, too.
  const own = [...given, ...(object.extra?.typeNames ?? [])].filter(
    (name) => name !== CUSTOM_OBJECT && name !== OBJECT,
  );
  return own.length ? { ...object, extra: { typeNames: [...own, CUSTOM_OBJECT, OBJECT] } } : object;
}
