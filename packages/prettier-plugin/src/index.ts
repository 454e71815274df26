import { PSDataError } from '@psdata/text';
import type { Parser, Printer } from 'prettier';
import { formatFile, type PrettierOptions } from './format-file.js';

/** Prettier prints the stack of an error that has no `loc`, and a fault of the input needs none. */
function forPrettier(error: PSDataError, { filepath }: PrettierOptions): Error {
  const { code, message, frame, file = filepath, line, column } = error;
  const shown = new SyntaxError(frame ? `${message}\n${frame}` : message, { cause: error });
  // The place may be in the settings file.
  const loc = line !== undefined && file === filepath ? { start: { line, column } } : undefined;
  return Object.assign(shown, { code, loc, stack: String(shown) });
}

export const languages = [
  { name: 'PowerShell data', parsers: ['psd1'], extensions: ['.psd1', '.pssc', '.psrc'] },
];

/** Those of `psdata format`. They hold only for these files. */
export const defaultOptions = { tabWidth: 4, endOfLine: 'auto' } as const;

export const parsers = {
  psd1: {
    astFormat: 'psd1',
    // The printer does the work. To an error from here Prettier would add the lines around the
    // fault, with any password in them.
    parse(text: string, { rangeStart, rangeEnd }: PrettierOptions): object {
      if (rangeStart === 0 && rangeEnd >= text.length) return {};
      // Prettier would change the line ends outside the range, in strings too.
      throw new Error('A PowerShell data file is formatted as a whole. Leave out the range.');
    },
    hasPragma: (text: string): boolean => /^\s*#\s*@(format|prettier)\b/.test(text),
    // The one node covers the text, so Prettier finds the cursor's new place by comparing all of it.
    locStart: (): number => 0,
    locEnd: (): number => Infinity,
  } satisfies Parser,
};

export const printers = {
  psd1: {
    print(_path: unknown, options: PrettierOptions): string {
      try {
        const formatted = formatFile(options);
        // With any other value Prettier would replace each LF of the result, in strings too.
        options.endOfLine = 'lf';
        return formatted;
      } catch (error) {
        throw error instanceof PSDataError ? forPrettier(error, options) : error;
      }
    },
  } satisfies Printer,
};
