import type { DecodeOptions } from '@psdata/text';
import { checkOptions, inputText, invalidOption } from '@psdata/text/internal';
import type { Evidence, TextSample } from './format.js';
import { FORMAT_NAMES, REGISTRY, type FormatName } from './registry.js';

const STRONGEST_FIRST: readonly Evidence[] = [
  'marker',
  'preamble',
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

/** The format that a text looks like, or undefined. The text may still be invalid in it. */
export function formatOfContent(
  input: string | Uint8Array,
  options: Pick<DecodeOptions, 'encoding'> = {},
): FormatName | undefined {
  checkOptions(options);
  const text = inputText(input, { encoding: options.encoding, maxSize: Infinity });
  const sample = sampleOf(text.replace(/^\ufeff/, ''));
  const found = FORMAT_NAMES.map((name) => REGISTRY[name].detect(sample));
  const strongest = STRONGEST_FIRST.find((evidence) => found.includes(evidence));
  return strongest && FORMAT_NAMES[found.indexOf(strongest)];
}

/** The format that a file's extension stands for, or undefined. The file is not opened. */
export function formatOfFile(file: string | undefined): FormatName | undefined {
  if (file === undefined) return undefined;
  if (typeof file !== 'string') throw invalidOption('file', 'a string');
  const extension = /[^\\/](\.[^.\\/]*)$/.exec(file)?.[1]?.toLowerCase() ?? '';
  return FORMAT_NAMES.find((name) => REGISTRY[name].extensions.includes(extension));
}
