import { wholeLength } from '@psdata/text/internal';

/** How many bytes at the end are the start of a character whose rest is missing. */
function partialLength(bytes: Uint8Array): number {
  if (bytes.subarray(0, 4).includes(0)) {
    const isLittleEndian = bytes[0] !== 0 && bytes[0] !== 0xfe;
    return bytes.length - wholeLength(bytes, isLittleEndian ? 'utf-16le' : 'utf-16be');
  }
  const partial = bytes.length - wholeLength(bytes, 'utf-8');
  if (partial === 0) return 0;
  // After the last document, the same bytes are more likely the end of a text in a code page.
  const text = new TextDecoder('latin1').decode(bytes);
  return text.lastIndexOf('<Objs') > text.lastIndexOf('</Objs>') ? partial : 0;
}

/** Half a character at the cut would make all of a capture look like another encoding. */
export function withoutCutCharacter(input: string | Uint8Array): string | Uint8Array {
  if (!ArrayBuffer.isView(input)) return input;
  return input.subarray(0, input.length - partialLength(input));
}
