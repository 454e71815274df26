import { PSDataError } from '@psdata/text';
import { checkOptions, inputText, type InputOptions } from '@psdata/text/internal';

/** The code page that an XML declaration names. UTF encodings show in the bytes, which are the better witness. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 100));
  return /^<\?xml\s[^>]*?encoding\s*=\s*["'](?!utf|unicode|ucs|us-ascii)([\w.-]+)/i.exec(
    opening,
  )?.[1];
}

/** The text of a reader's input. */
export function xmlText(input: string | Uint8Array, options: InputOptions): string {
  checkOptions(options);
  try {
    const declared = ArrayBuffer.isView(input) ? declaredEncoding(input) : undefined;
    return inputText(input, { ...options, encoding: options.encoding ?? declared });
  } catch (error) {
    if (!(error instanceof PSDataError) || error.frame === undefined) throw error;
    // The frame of a decoding fault could show a SecureString.
    const { code, offset, line, column } = error;
    throw new PSDataError(code, error, { offset, line, column });
  }
}
