import type { PlainValue, PSNode } from '@psdata/model';
import { nodeOf, valueToJS, type Value } from '@psdata/model/internal';
import { parseVariableFile } from '@psdata/syntax/internal';
import type { Warning } from '@psdata/text';
import { excerpt, explain, inputText, messageFields } from '@psdata/text/internal';
import { evaluateRoot } from '../evaluate/evaluate-script.js';
import { Scope } from '../evaluate/scope.js';
import { supplyHint } from '../evaluate/variables.js';
import { settle, type ParseNodeOptions, type ParseOptions } from '../options.js';
import { applySchema } from '../schema/apply-schema.js';
import type { SchemaOptions } from '../schema/standard-schema.js';
import { dotSource } from './dot-source.js';
import { VariableTable } from './variable-table.js';

function leftOutWarning(name: string): Warning {
  const shown = excerpt(name);
  const problem = `The parameter $${shown} is mandatory, so it has no value and is left out.`;
  return { code: 'INPUT_SKIPPED', ...messageFields(explain(problem, supplyHint(shown))) };
}

function readVariables(input: string | Uint8Array, options: ParseNodeOptions): [Value, string] {
  const settings = settle(options);
  const text = inputText(input, options);
  const file = parseVariableFile(text, settings);
  const table = new VariableTable(new Scope(text, settings));
  const value = evaluateRoot(table.scope, file.root, () => {
    dotSource(table, file);
    return table.toMap();
  });
  for (const name of table.unsetNames()) options.onWarning?.(leftOutWarning(name));
  return [value, text];
}

/** The variables that a file sets, as a schema gives them back. None of the text is run. */
export function parseVariables<T>(input: string | Uint8Array, options: SchemaOptions<T>): T;
/** The variables that a file sets, as a `Map`. None of the text is run. */
export function parseVariables<T = Map<string, PlainValue>>(
  input: string | Uint8Array,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- T has another default here
  options: ParseOptions & { readonly mapAs: 'map' },
): T;
/**
 * The variables that `$name = value` lines and the defaults of a `param( )` block set, by name.
 * None of the text is run. `T` is not checked.
 */
export function parseVariables<T = Record<string, PlainValue>>(
  input: string | Uint8Array,
  options?: ParseOptions,
): T;
export function parseVariables(
  input: string | Uint8Array,
  options: Partial<SchemaOptions> = {},
): unknown {
  const [value, text] = readVariables(input, options);
  return applySchema(options.schema, valueToJS(value, options), text, () => value);
}

export function parseVariablesNode(text: string, options: ParseNodeOptions): PSNode {
  return nodeOf(readVariables(text, options)[0]);
}
