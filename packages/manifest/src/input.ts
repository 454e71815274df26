// A file comes in as text or bytes, and an edited one goes out in the same form.
import { parse } from '@psdata/reader';
import { scanScript } from '@psdata/syntax';
import { decodeText, DEFAULT_MAX_SIZE, encodeLike } from '@psdata/text';
import type { ManifestOptions } from './options.js';

export type Input = string | Uint8Array;

/** Text for text, and bytes for bytes. */
export type Output<Given extends Input> = Given extends string ? string : Uint8Array;

/** Wrong options and too much input get the reader's errors, also where it will not see the input. */
export function checkCall(input: Input, options: ManifestOptions): void {
  parse('', options);
  const isReadable = typeof input === 'string' || ArrayBuffer.isView(input);
  if (!isReadable || input.length > (options.maxSize ?? DEFAULT_MAX_SIZE)) parse(input, options);
}

export function textOf(input: Input, options: ManifestOptions): string {
  checkCall(input, options);
  return typeof input === 'string' ? input : decodeText(input, options).text;
}

/** `after` in the form of the input, whose text was `before`. */
export function outputFor<Given extends Input>(
  input: Given,
  before: string,
  after: string,
  options: ManifestOptions,
): Output<Given> {
  if (after === before) return input as Output<Given>;
  const output = typeof input === 'string' ? after : encodeLike(input, after, options);
  if (scanScript(before).isSigned) {
    const message = 'The file is signed, and its signature no longer holds. Sign it again.';
    options.onWarning?.({ code: 'SIGNATURE_BROKEN', message });
  }
  return output as Output<Given>;
}
