import * as json from '@psdata/formats/json';
import * as objectsXml from '@psdata/formats/objects-xml';
import * as toml from '@psdata/formats/toml';
import * as variables from '@psdata/formats/variables';
import { walk, type PSNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { PSDataError, type Warning } from '@psdata/text';
import { stringify, type StringifyOptions } from '@psdata/writer';
import { noteOf, noteOfWarning, noteOnNode, type Note } from './notes.js';

/** What the side opposite PowerShell can hold. */
export const FORMATS = {
  json: { title: 'JSON', ...json },
  toml: { title: 'TOML', ...toml },
  'objects-xml': { title: 'ConvertTo-Xml', ...objectsXml },
  variables: { title: 'Variables', ...variables },
};

export type Format = keyof typeof FORMATS;
export type Language = Format | 'powershell';

/** The text that was typed last, from which everything else follows. */
export interface TypedText {
  readonly language: Language;
  readonly text: string;
}

export interface ConversionOptions {
  /** What PowerShell input is converted to. */
  readonly format: Format;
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

function read(
  { language, text }: TypedText,
  { unresolved }: ConversionOptions,
  onWarning: (warning: Warning) => void,
): PSNode {
  if (language === 'powershell') return parseNode(text, { unresolved, maxSize: MAX_SIZE });
  return FORMATS[language].readNode(text, { maxSize: MAX_SIZE, onWarning });
}

/** The one number that a language mode may have no type for. */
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
    const { format } = options;
    const converted = FORMATS[format].write(root, { maxSize: MAX_SIZE }).trimEnd();
    return {
      texts: { [format]: converted, powershell: options.rewrite ? toPowerShell() : input.text },
    };
  }
  const texts = { [input.language]: input.text, powershell: toPowerShell() };
  const integer = substitutedInteger(root, options.writer);
  const reason =
    'Restricted mode has no number this large, so it is written as a string. The other modes keep it a number.';
  return { texts, note: integer && noteOnNode(input, integer, 'warning', reason) };
}

/** Goes by way of nodes, as `psdata convert` does, so that digits and the order of keys stay. */
export function convert(input: TypedText, options: ConversionOptions): Conversion {
  const untouched = { [input.language]: input.text };
  if (input.text.trim() === '')
    return { texts: { [options.format]: '', powershell: '', ...untouched } };
  let root: PSNode | undefined;
  try {
    const warnings: Note[] = [];
    root = read(input, options, (warning) => warnings.push(noteOfWarning(warning, input)));
    const conversion = write(root, input, options);
    return warnings[0] ? { ...conversion, note: warnings[0] } : conversion;
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    return { texts: untouched, note: noteOf(error, input, root) };
  }
}
