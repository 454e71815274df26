import { decodeText, PSDataError, type Warning } from '@psdata/text';
import type { Context } from '../commands/context.js';
import { blaming, readSource } from '../files/source.js';
import type { Flags } from '../flags/flags.js';
import { formatOfPath, formatOfText } from './detect.js';
import { FORMAT_NAMES, type FormatName, type FormatOptions } from './format.js';

/** A file of any format, decoded but not yet read as data. */
export interface TextInput {
  readonly name: string;
  readonly text: string;
  readonly format: FormatName;
  readonly options: FormatOptions;
}

function unknownFormat(text: string): never {
  const reason = text.trim()
    ? `The format cannot be told from the content. Name it with --from: ${FORMAT_NAMES.join(', ')}.`
    : 'The input is empty.';
  throw new PSDataError('INVALID_INPUT', reason);
}

export async function readInput(
  { io, reporter }: Context,
  file: string | undefined,
  flags: Flags,
): Promise<TextInput> {
  const { name, path, bytes } = await readSource(io, file, flags);
  const options = { ...flags, path, bytes, onWarning: reporter.warningsFor(name) };
  return blaming(name, () => {
    const warnings: Warning[] = [];
    const { text } = decodeText(bytes, {
      ...options,
      onWarning: (warning) => warnings.push(warning),
    });
    const format = flags.from ?? formatOfPath(path) ?? formatOfText(text) ?? unknownFormat(text);
    // CLIXML is decoded again by its own rules.
    if (format !== 'clixml') warnings.forEach(options.onWarning);
    // A failed export leaves an empty file, which most formats would read without complaint.
    if (!/\S/.test(text)) options.onWarning({ message: 'The input is empty.' });
    return { name, text, format, options };
  });
}

/** With psd1 output, --language-mode says what to write, and must not narrow what is read. */
export function readingOptions({ options }: TextInput, to: FormatName): FormatOptions {
  return to === 'psd1' ? { ...options, languageMode: undefined } : options;
}
