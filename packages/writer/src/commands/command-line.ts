import {
  DistinctKeys,
  keyText,
  nodeOf,
  pathText,
  shapeOf,
  stringLeaf,
  type PathStep,
} from '@psdata/model/internal';
import { quoteArgument } from '@psdata/rules';
import { foldCase } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { checkOptions, invalidOption } from '@psdata/text/internal';
import { formatOperand } from './literal.js';
import { formatCommandName, formatParameterName } from './names.js';

export interface CommandLineOptions {
  /**
   * Arguments without a name. They come before the named ones.
   * @defaultValue none
   */
  readonly positional?: readonly unknown[] | undefined;
  /**
   * Named parameters, in any case, whose values are written as `<redacted>`. Such a line is for
   * logs: PowerShell refuses to run it.
   * @defaultValue none
   */
  readonly redact?: readonly string[] | undefined;
}

interface Arguments {
  readonly unnamed: readonly unknown[];
  readonly named: readonly (readonly [name: string, value: unknown])[];
}

function splitArguments(args: unknown): Arguments {
  const shape = typeof args === 'object' ? shapeOf(args) : undefined;
  switch (shape?.kind) {
    case 'items':
      return { unnamed: shape.items, named: [] };
    case 'list':
      return { unnamed: shape.items.map(nodeOf), named: [] };
    case 'entries':
      return { unnamed: [], named: shape.keys.map((key, at) => [nameOf(key), shape.values[at]]) };
    case 'map': {
      const nodes = shape.values.map(nodeOf);
      return { unnamed: [], named: shape.keys.map((key, at) => [keyText(key), nodes[at]]) };
    }
    default:
      throw new PSDataError(
        'INVALID_COMMAND',
        'The arguments must be a map of named parameters or an array of positional ones.',
      );
  }
}

function nameOf(key: unknown): string {
  if (typeof key === 'string') return key;
  throw new PSDataError('INVALID_COMMAND', 'The name of a parameter must be a string.');
}

function formatArgument(value: unknown, step: PathStep): string {
  if (typeof value === 'string') return quoteArgument(value);
  const text = formatOperand(value, (inner) => ({
    path: pathText([step]) + (/^(\[|$)/.test(inner) ? inner : `.${inner}`),
  }));
  // A string inside a node or a box is written as a plain one is.
  const word = text.slice(1, -1);
  return text.startsWith("'") && quoteArgument(word) === word ? word : text;
}

function redactedNames(redact: unknown): Set<string> {
  // A mistyped option must not put a secret in a log.
  if (!Array.isArray(redact) || !redact.every((name) => typeof name === 'string'))
    throw invalidOption('redact', 'an array of names');
  return new Set(redact.map((name) => foldCase(name.replace(/^-/, ''))));
}

function formatNamed(named: Arguments['named'], redacted: ReadonlySet<string>): string[] {
  const distinct = new DistinctKeys();
  return named
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const parameter = formatParameterName(name);
      distinct.add(stringLeaf(name));
      // The value is not even looked at, so no error can tell of it.
      if (redacted.has(foldCase(name))) return `${parameter} <redacted>`;
      const text = formatArgument(value, name);
      // After a space, a switch would be set and the boolean would be the next argument.
      return parameter + (text === '$true' || text === '$false' ? ':' : ' ') + text;
    });
}

/**
 * A PowerShell statement that runs one command with exactly these values and their types.
 * `args` is a map of named parameters, where `undefined` is left out, or an array of positional ones.
 */
export function commandLine(
  name: string,
  args: object = {},
  options: CommandLineOptions = {},
): string {
  checkOptions(options);
  const { positional = [], redact = [], ...others } = options;
  // An argument that was put among the options, such as WhatIf, must not be dropped.
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    const reason = `The options are positional and redact, not ${stray}. Named parameters go in the second argument.`;
    throw new PSDataError('INVALID_OPTION', reason);
  }
  if (!Array.isArray(positional)) throw invalidOption('positional', 'an array');
  const { unnamed, named } = splitArguments(args);
  return [
    formatCommandName(name),
    ...[...unnamed, ...(positional as unknown[])].map(formatArgument),
    ...formatNamed(named, redactedNames(redact)),
  ].join(' ');
}
