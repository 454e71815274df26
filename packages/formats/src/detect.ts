import {
  checkOptions,
  explain,
  inputText,
  invalidOption,
  messageFields,
  unlessRefused,
} from '@psdata/text/internal';
import type { Evidence, TextSample } from './format.js';
import type { CommonReadOptions } from './options.js';
import { FORMAT_NAMES, REGISTRY, type FormatName } from './registry.js';
import { suggestFormat } from './shared/errors.js';
import { isToml } from './toml/reader.js';

type DetectOptions = Pick<CommonReadOptions, 'file' | 'encoding' | 'onWarning'>;

const STRONGEST_FIRST: readonly Evidence[] = [
  'marker',
  'preamble',
  'document',
  'value',
  'opening',
  'shape',
  'guess',
];
const SAMPLED_LENGTH = 1000;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function sampleOf(text: string): TextSample {
  const lines: string[] = [];
  for (const [found] of text.matchAll(/[^\r\n]+/g)) {
    const line = found.trim();
    if (line && !line.startsWith('#') && lines.push(line) === 2) break;
  }
  const [first = '', secondLine] = lines;
  const firstLine = first.slice(0, SAMPLED_LENGTH);
  return { text, firstLine, secondLine, startsWithJson: isJson(first) };
}

function textOf(input: string | Uint8Array, { encoding }: DetectOptions): string {
  return inputText(input, { encoding, maxSize: Infinity }).replace(/^\ufeff/, '');
}

/** The format that a text looks like, or undefined. The text may still be invalid in it. */
function formatOfText(text: string): FormatName | undefined {
  const sample = sampleOf(text);
  const found = FORMAT_NAMES.map((name) => REGISTRY[name].detect(sample));
  const strongest = STRONGEST_FIRST.find((evidence) => found.includes(evidence));
  return strongest && FORMAT_NAMES[found.indexOf(strongest)];
}

function formatsOfFile(file: string | undefined): FormatName[] {
  if (file === undefined) return [];
  if (typeof file !== 'string') throw invalidOption('file', 'a string');
  const extension = /[^\\/](\.[^.\\/]*)$/.exec(file)?.[1]?.toLowerCase() ?? '';
  return FORMAT_NAMES.filter((name) => REGISTRY[name].extensions.includes(extension));
}

/** The format that a file's extension stands for, or undefined. The file is not opened. */
export function formatOfFile(file: string | undefined): FormatName | undefined {
  return formatsOfFile(file)[0];
}

/** Many formats have lines of `key = value`, and INI reads them all without complaint. */
function warnOfIni(text: string, { file, onWarning }: DetectOptions): void {
  const couldBeToml = isToml(text);
  if (file === undefined && !couldBeToml) return;
  const guess = 'This is taken for INI by its looks, so every value is a string.';
  const reason = couldBeToml
    ? suggestFormat(`${guess} It is also TOML, whose values have types.`, 'toml')
    : explain(guess, { kind: 'name-format', text: 'Name the format to confirm or change that.' });
  onWarning?.({ code: 'AMBIGUOUS_INPUT', ...messageFields(reason) });
}

/**
 * The format that `read` takes an input for: that of the extension of `file`, else what the content
 * looks like. The content also decides between the formats that share an extension.
 */
export function detectFormat(
  input: string | Uint8Array,
  options: DetectOptions = {},
): FormatName | undefined {
  checkOptions(options);
  const named = formatsOfFile(options.file);
  if (named.length === 1) return named[0];
  if (named.length > 1) {
    // A fault in the bytes is left to the reader, which knows the encoding that XML declares.
    const seen = unlessRefused(() => formatOfText(textOf(input, options)));
    return named.find((name) => name === seen) ?? named[0];
  }
  const text = textOf(input, options);
  const seen = formatOfText(text);
  if (seen === 'ini') warnOfIni(text, options);
  return seen;
}
