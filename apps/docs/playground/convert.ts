import type { FormatName } from '@psdata/formats';
import { walk, type PSNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { PSDataError, type Warning } from '@psdata/text';
import { stringify, type StringifyOptions } from '@psdata/writer';
import { CODECS, MAX_SIZE, type Language } from './formats.js';
import { once } from './loading.js';
import { noteOf, noteOfWarning, noteOnNode, type Note } from './notes.js';
import { read, type ReadingOptions, type TypedText } from './read.js';

export interface ConversionOptions extends ReadingOptions {
  readonly to: Language;
  readonly writer: StringifyOptions;
  /** Whether PowerShell input is written anew too, with the writer's options. */
  readonly rewrite: boolean;
}

export interface Conversion {
  /** What each editor shows. After an error, the input alone. */
  readonly texts: Partial<Record<Language, string>>;
  readonly notes: readonly Note[];
}

const loadConsoleText = once(() => import('./console-text.js'));

export function isPowerShell(language: Language): boolean {
  return language === 'psd1' || language === 'variables';
}

/** The one number that a language mode may have no type for. */
function substitutedInteger(root: PSNode, { languageMode }: StringifyOptions): PSNode | undefined {
  for (const node of walk(root)) {
    if (node.type !== 'System.Numerics.BigInteger') continue;
    if (parseNode(stringify(node, { languageMode })).type === 'System.String') return node;
  }
  return undefined;
}

async function write(
  root: PSNode,
  format: FormatName,
  writer: StringifyOptions,
  onWarning?: (warning: Warning) => void,
): Promise<string> {
  const options = { ...(isPowerShell(format) && writer), maxSize: MAX_SIZE, onWarning };
  const text = (await CODECS[format]()).write(root, options);
  // In YAML, the last line end may be part of a string.
  return format === 'yaml' ? text : text.replace(/\r?\n$/, '');
}

async function convertData(
  input: TypedText,
  to: FormatName,
  options: ConversionOptions,
): Promise<Conversion> {
  const { writer } = options;
  const texts = { [input.language]: input.text };
  const { root, notes: found } = await read(input, options);
  const notes = [...found];
  if (!root) return { texts, notes };
  try {
    const output = await write(root, to, writer, (warning) =>
      notes.push(noteOfWarning(warning, input)),
    );
    // The notes are about a text that is then no longer shown.
    if (options.rewrite)
      return {
        texts: { [to]: output, [input.language]: await write(root, input.language, writer) },
        notes: [],
      };
    const integer = isPowerShell(to) && substitutedInteger(root, writer);
    const reason =
      'Restricted mode has no number this large, so it is written as a string. The other modes keep it a number.';
    if (integer) notes.push(noteOnNode(input, integer, 'warning', reason));
    return { texts: { ...texts, [to]: output }, notes };
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { texts, notes: [noteOf(error, input, root), ...found] };
  }
}

/** Goes by way of nodes, as `psdata convert` does, so that digits and the order of keys stay. */
export async function convert(input: TypedText, options: ConversionOptions): Promise<Conversion> {
  const { to } = options;
  if (input.text.trim() === '')
    return { texts: { [to]: '', [input.language]: input.text }, notes: [] };
  if (to === 'text') return (await loadConsoleText()).consoleText(input);
  return convertData(input, to, options);
}
