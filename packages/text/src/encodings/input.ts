import { PSDataError } from '../errors/error.js';
import { DEFAULT_MAX_SIZE, tooLarge } from '../limits.js';
import { count } from '../options.js';
import { decodeText, type DecodeOptions } from './decode.js';

export interface InputOptions extends DecodeOptions {
  /**
   * The most bytes or characters to read. It also bounds what the input may expand to.
   * @defaultValue 128 MiB
   */
  readonly maxSize?: number | undefined;
}

export function checkInputSize(size: number, { maxSize = DEFAULT_MAX_SIZE }: InputOptions): void {
  if (size <= count('maxSize', maxSize)) return;
  throw new PSDataError('MAX_SIZE', tooLarge('The input is larger', maxSize));
}

/** The text of a reader's input. A string is returned as it is, with its BOM if it has one. */
export function inputText(input: string | Uint8Array, options: InputOptions): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new PSDataError('INVALID_OPTION', 'The input must be a string or a Uint8Array.');
  }
  checkInputSize(input.length, options);
  return typeof input === 'string' ? input : decodeText(input, options).text;
}
