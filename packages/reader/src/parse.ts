import type { PlainValue, PSNode } from '@psdata/model';
import { leafToJS, nodeOf, setProperty, valueToJS, type Value } from '@psdata/model/internal';
import { bareStringDataFault, parseScript, readPlain } from '@psdata/syntax/internal';
import { PSDataError } from '@psdata/text';
import { errorAt, inputText } from '@psdata/text/internal';
import { evaluateScript } from './evaluate/evaluate-script.js';
import {
  settle,
  type ParseNodeOptions,
  type ParseOptions,
  type ReaderSettings,
} from './options.js';

const PLAIN_VALUES = { fromLiteral: leafToJS, setProperty };

function readValue(text: string, settings: ReaderSettings): Value {
  try {
    return evaluateScript(parseScript(text, settings), settings);
  } catch (error) {
    const fault = error instanceof PSDataError && bareStringDataFault(text);
    throw fault ? errorAt(text, fault.start, fault.code, fault.reason) : error;
  }
}

/** The value of PowerShell data, as plain JavaScript. None of the text is run. */
export function parse(input: string | Uint8Array, options: ParseOptions = {}): PlainValue {
  const settings = settle(options);
  const text = inputText(input, options);
  const plain =
    (options.mapAs ?? 'object') === 'object' ? readPlain(text, settings, PLAIN_VALUES) : undefined;
  return plain === undefined ? valueToJS(readValue(text, settings), options) : plain;
}

/** The value of PowerShell data as a tree, with its .NET types and its ranges in the text. */
export function parseNode(input: string | Uint8Array, options: ParseNodeOptions = {}): PSNode {
  const settings = settle(options);
  return nodeOf(readValue(inputText(input, options), settings));
}
