import { PSDataError, unlessRefused } from '../errors/error.js';
import { BYTE_ORDER_MARKS, decodeText, type DecodedText, type DecodeOptions } from './decode.js';
import { encodeText } from './encode.js';

/**
 * In some code pages two byte sequences mean one character. Saving an edit would then change other
 * text too, so this refuses bytes that do not come back from what `decodeText` made of them.
 */
export function requireReversible(bytes: Uint8Array, decoded: DecodedText): void {
  // Bytes that are valid in a Unicode encoding always do.
  if (decoded.encoding in BYTE_ORDER_MARKS) return;
  const again = unlessRefused(() => encodeText(decoded.text, decoded));
  if (again?.length === bytes.length && again.every((byte, index) => byte === bytes[index])) return;
  const reason = `Saving in ${decoded.encoding} would change other bytes too. Convert the file to UTF-8 first.`;
  throw new PSDataError('INVALID_EDIT', reason);
}

/** The edited text of a file, in the encoding and with the BOM of its original bytes. */
export function encodeLike(
  original: Uint8Array,
  text: string,
  { encoding }: Pick<DecodeOptions, 'encoding'> = {},
): Uint8Array {
  const decoded = decodeText(original, { encoding });
  requireReversible(original, decoded);
  return encodeText(text, decoded);
}
