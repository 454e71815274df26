import type { PlainValue, PSNode } from '@psdata/model';
import { leafToJS, nodeOf, setProperty, valueToJS, type Value } from '@psdata/model/internal';
import { bareStringDataFault, parseScript, readPlain } from '@psdata/syntax/internal';
import { errorAt, PSDataError } from '@psdata/text';
import { inputText } from '@psdata/text/internal';
import { evaluateScript } from './evaluate/evaluate-script.js';
import {
  settle,
  type ParseNodeOptions,
  type ParseOptions,
  type ReaderSettings,
} from './options.js';
import { applySchema } from './schema/apply-schema.js';
import type { SchemaOptions } from './schema/standard-schema.js';

const PLAIN_VALUES = { fromLiteral: leafToJS, setProperty };

function readValue(text: string, settings: ReaderSettings): Value {
  try {
    return evaluateScript(parseScript(text, settings), settings);
  } catch (error) {
    const fault = error instanceof PSDataError && bareStringDataFault(text);
    throw fault ? errorAt(text, fault.start, fault.code, fault.reason) : error;
  }
}

/** The value of PowerShell data, as a schema gives it back. None of the text is run. */
export function parse<T>(input: string | Uint8Array, options: SchemaOptions<T>): T;
/** The value of PowerShell data, as plain JavaScript. None of the text is run. `T` is not checked. */
export function parse<T = PlainValue>(input: string | Uint8Array, options?: ParseOptions): T;
// `ReturnType<typeof parse>` and `texts.map(parse)` go by the last signature.
export function parse(input: string | Uint8Array, options?: ParseOptions): PlainValue;
export function parse(input: string | Uint8Array, options: Partial<SchemaOptions> = {}): unknown {
  const settings = settle(options);
  const text = inputText(input, options);
  const direct =
    (options.mapAs ?? 'object') === 'object' ? readPlain(text, settings, PLAIN_VALUES) : undefined;
  const read = (): Value => readValue(text, settings);
  const plain = direct === undefined ? valueToJS(read(), options) : direct;
  return applySchema(options.schema, plain, text, read);
}

/** The value of PowerShell data as a tree, with its .NET types and its ranges in the text. */
export function parseNode(input: string | Uint8Array, options: ParseNodeOptions = {}): PSNode {
  const settings = settle(options);
  return nodeOf(readValue(inputText(input, options), settings));
}
