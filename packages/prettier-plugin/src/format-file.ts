import { format, type FormatOptions } from '@psdata/editor';
import { createSettingsReader } from '@psdata/editor/node';
import { scanScript } from '@psdata/syntax';
import { PSDataError } from '@psdata/text';
import { LINE_ENDS, recoverSource } from './source.js';

/** The options that the plugin reads, of those that Prettier gives it. */
export interface PrettierOptions {
  /** Without its BOM, and with LF for each line end. */
  readonly originalText: string;
  readonly filepath?: string | undefined;
  /** Set for a code block in another language's file. */
  readonly parentParser?: string | undefined;
  readonly rangeStart: number;
  readonly rangeEnd: number;
  readonly tabWidth: number;
  readonly useTabs?: boolean | undefined;
  /** Prettier has replaced `auto` by now. */
  endOfLine?: 'auto' | 'lf' | 'crlf' | 'cr' | undefined;
}

/** The text that `psdata format --write` would leave in the file, without its BOM. */
export function formatFile(options: PrettierOptions): string {
  const { originalText, tabWidth, useTabs, parentParser } = options;
  // The line ends of a code block are those of the file around it, which Prettier writes itself.
  const { filepath, endOfLine = 'lf' } = parentParser ? {} : options;
  const lineEnd = LINE_ENDS[endOfLine];
  // A new reader each time, since an editor keeps the plugin loaded while the settings change.
  const settings = filepath ? createSettingsReader()(filepath) : undefined;
  const { text, isExact, encoding } = recoverSource(originalText, filepath, lineEnd);
  if (settings?.isIgnored) return text;
  if (encoding !== 'utf-8') {
    const reason = `Prettier reads only UTF-8, and this is ${encoding ?? 'something else'}. Save the file as UTF-8 with a BOM, or add it to .prettierignore and use psdata format.`;
    throw new PSDataError('INVALID_ENCODING', reason);
  }

  const fromPrettier: FormatOptions = {
    indent: useTabs ? '\t' : tabWidth,
    newline: lineEnd === '\r' ? undefined : lineEnd,
  };
  // The command knows nothing of Prettier's options, so they may not even fill the gaps in settings.
  const formatted = format(text, settings?.source ? settings.format : fromPrettier);
  if (!scanScript(text).isSigned) return formatted;
  if (isExact) return text;
  const reason =
    'The text is signed, and is not that of a saved file, so Prettier cannot keep its line ends. Save it first.';
  throw new PSDataError('INVALID_INPUT', reason);
}
