import { unlessRefused } from '../errors/error.js';
import type { DecodedText } from './decode.js';
import { encodeText } from './encode.js';

/**
 * Whether encoding what `decodeText` made of these bytes gives the same bytes again. In some code
 * pages two byte sequences mean one character, and saving an edit would then change other text too.
 */
export function isReversible(bytes: Uint8Array, decoded: DecodedText): boolean {
  const again = unlessRefused(() => encodeText(decoded.text, decoded));
  return again?.length === bytes.length && again.every((byte, index) => byte === bytes[index]);
}
