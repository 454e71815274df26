import * as json from '@psdata/formats/json';
import { walk, type PSNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { PSDataError } from '@psdata/text';
import { stringify, type StringifyOptions } from '@psdata/writer';
import { noteOf, noteOnNode, type Note } from './notes.js';

export type Language = 'json' | 'powershell';

/** The text that was typed last, from which everything else follows. */
export interface TypedText {
  readonly language: Language;
  readonly text: string;
}

export interface ConversionOptions {
  readonly writer: StringifyOptions;
  readonly unresolved: 'error' | 'keep';
  /** Whether PowerShell input is written anew too, with the writer's options. */
  readonly rewrite: boolean;
}

export interface Conversion {
  /** What each editor shows. After an error, the input alone. */
  readonly texts: Partial<Record<Language, string>>;
  readonly note?: Note | undefined;
}

/** A few characters such as `1..1e8` must not freeze the page. */
const MAX_SIZE = 8 * 1024 * 1024;

function read({ language, text }: TypedText, { unresolved }: ConversionOptions): PSNode {
  if (language === 'json') return json.readNode(text, { maxSize: MAX_SIZE });
  return parseNode(text, { unresolved, maxSize: MAX_SIZE });
}

/** The one thing in JSON that a language mode may have no type for. */
function substitutedInteger(root: PSNode, { languageMode }: StringifyOptions): PSNode | undefined {
  for (const node of walk(root)) {
    if (node.type !== 'System.Numerics.BigInteger') continue;
    if (parseNode(stringify(node, { languageMode })).type === 'System.String') return node;
  }
  return undefined;
}

function write(root: PSNode, input: TypedText, options: ConversionOptions): Conversion {
  const toPowerShell = (): string => stringify(root, { ...options.writer, maxSize: MAX_SIZE });
  if (input.language === 'powershell') {
    const asJson = json.write(root, { maxSize: MAX_SIZE }).trimEnd();
    return { texts: { json: asJson, powershell: options.rewrite ? toPowerShell() : input.text } };
  }
  const texts = { json: input.text, powershell: toPowerShell() };
  const integer = substitutedInteger(root, options.writer);
  const reason =
    'Restricted mode has no number this large, so it is written as a string. The other modes keep it a number.';
  return { texts, note: integer && noteOnNode(input, integer, 'warning', reason) };
}

/** Goes by way of nodes, as `psdata convert` does, so that digits and the order of keys stay. */
export function convert(input: TypedText, options: ConversionOptions): Conversion {
  const untouched = { [input.language]: input.text };
  if (input.text.trim() === '') return { texts: { json: '', powershell: '', ...untouched } };
  let root: PSNode | undefined;
  try {
    root = read(input, options);
    return write(root, input, options);
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { texts: untouched, note: noteOf(error, input, root) };
  }
}
