import type { PlainValue, PSNode } from '@psdata/model';
import { nodeOf, valueToJS, type Value } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { inputText } from '@psdata/text/internal';
import { evaluateScript } from './evaluate/evaluate-script.js';
import { bareStringDataError } from './language/bare-string-data.js';
import { settle, type ParseNodeOptions, type ParseOptions, type Settings } from './options.js';
import { tableDeferrer } from './plain/deferred-tables.js';
import { readPlain } from './plain/read-plain.js';
import { parseScript } from './syntax/parse-script.js';
import type { SyntaxOptions } from './syntax/scanner.js';

function readValue(text: string, settings: Settings, syntax?: SyntaxOptions): Value {
  try {
    const script = parseScript(text, { ...settings, ...syntax, dropComments: true });
    return evaluateScript(script, settings);
  } catch (error) {
    throw (error instanceof PSDataError && bareStringDataError(text)) || error;
  }
}

/** The value of PowerShell data, as plain JavaScript. None of the text is run. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): PlainValue {
  const settings = settle(options);
  const text = inputText(input, options);
  const plain = (options.mapAs ?? 'object') === 'object' ? readPlain(text, settings) : undefined;
  return plain === undefined ? valueToJS(readValue(text, settings), options) : plain;
}

/** The value of PowerShell data as a tree, with its .NET types and its ranges in the text. */
export function parseNode(input: string | Uint8Array, options: ParseNodeOptions = {}): PSNode {
  const settings = settle(options);
  return nodeOf(readValue(inputText(input, options), settings, { deferTable: tableDeferrer() }));
}
