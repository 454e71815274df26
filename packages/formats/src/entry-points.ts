import type { PlainValue, PSNode, ToJSOptions } from '@psdata/model';
import { PSDataError, type Warning } from '@psdata/text';
import { checkOptions, inputText, withPlace } from '@psdata/text/internal';
import type { Format } from './format.js';
import type { CommonReadOptions, CommonWriteOptions } from './options.js';
import { withOptionAdvice } from './reshape/advice.js';
import { reshape, reshapes } from './reshape/reshape.js';

/** A failed export leaves an empty file, which most formats would read without complaint. */
export const EMPTY_INPUT: Warning = { code: 'EMPTY_INPUT', message: 'The input is empty.' };

/** What reading threw, with the name of the file if the fault is in it. */
export function inFile(error: unknown, { file }: CommonReadOptions): unknown {
  const isInFile = error instanceof PSDataError && error.code !== 'INVALID_OPTION';
  return isInFile && file !== undefined ? withPlace(error, { file }) : error;
}

/** Decodes an input, and reads it in the format that `choose` gives for its text. */
export function readInput<Options extends CommonReadOptions>(
  input: string | Uint8Array,
  options: Options,
  choose: (text: string) => Format<Options, never>,
): PSNode {
  checkOptions(options);
  const { onWarning } = options;
  try {
    const decodingWarnings: Warning[] = [];
    const text = inputText(input, {
      ...options,
      onWarning: (warning) => decodingWarnings.push(warning),
    }).replace(/^\ufeff/, '');
    const format = choose(text);
    if (!format.decodesBytes) for (const warning of decodingWarnings) onWarning?.(warning);
    if (!/\S/.test(text)) onWarning?.(EMPTY_INPUT);
    return reshape(format.read(text, options, input), options);
  } catch (error) {
    throw inFile(error, options);
  }
}

/** Writes a plain value or a node in a format. */
export function writeOutput<Options extends CommonWriteOptions>(
  value: unknown,
  options: Options,
  format: Pick<Format<never, Options>, 'write'>,
): string {
  try {
    return format.write(reshapes(options) ? reshape(value, options) : value, options);
  } catch (error) {
    throw withOptionAdvice(error);
  }
}

interface Subpath<Read, Write> {
  readonly read: (input: string | Uint8Array, options?: Read & ToJSOptions) => PlainValue;
  readonly readNode: (input: string | Uint8Array, options?: Read) => PSNode;
  readonly write: (value: unknown, options?: Write) => string;
}

/** The package's functions for one format. They leave the registry out of a bundle. */
export function subpathOf<Read extends CommonReadOptions, Write extends CommonWriteOptions>(
  format: Format<Read, Write>,
): Subpath<Read, Write> {
  const readNode = (input: string | Uint8Array, options = {} as Read): PSNode =>
    readInput(input, options, () => format);
  return {
    read: (input, options) => readNode(input, options).toJS(options),
    readNode,
    write(value, options = {} as Write) {
      checkOptions(options);
      return writeOutput(value, options, format);
    },
  };
}
