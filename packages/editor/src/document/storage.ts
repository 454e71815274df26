// How a document's text came in, and how it goes out again.
import type { ParseNodeOptions } from '@psdata/reader';
import { isAscii } from '@psdata/rules/internal';
import { decodeText, encodeText, type DecodedText } from '@psdata/text';
import { BYTE_ORDER_MARKS, checkInputSize, inputText } from '@psdata/text/internal';

export interface Stored extends DecodedText {
  /** Kept for a code page only: there, two byte sequences may mean one character. */
  readonly bytes?: Uint8Array;
}

/** A string keeps its BOM as its first character, so it needs no other. */
export function load(input: string | Uint8Array, options: ParseNodeOptions): Stored {
  if (!ArrayBuffer.isView(input)) {
    return { text: inputText(input, options), encoding: 'utf-8', bom: false };
  }
  checkInputSize(input.length, options);
  const decoded = decodeText(input, options);
  return decoded.encoding in BYTE_ORDER_MARKS
    ? decoded
    : { ...decoded, bytes: new Uint8Array(input) };
}

export function saveUnchanged(stored: Stored): Uint8Array {
  return stored.bytes?.slice() ?? encodeText(stored.text, stored);
}

/** The bytes of an edited text, and a notice if they need another encoding than the file had. */
export function save(
  text: string,
  stored: Stored,
  options: ParseNodeOptions,
): { bytes: Uint8Array; notice?: string } {
  const asUtf8 = (why: string): { bytes: Uint8Array; notice: string } => ({
    bytes: encodeText(text, { encoding: 'utf-8', bom: true }),
    notice: `The file is now UTF-8 with a BOM: ${why}.`,
  });
  const wasAscii = stored.encoding === 'utf-8' && !stored.bom && isAscii(stored.text);
  if (wasAscii && !isAscii(text)) {
    return asUtf8(
      'it holds text that is not ASCII, which Windows PowerShell 5.1 misreads without one',
    );
  }
  const bytes = encodeText(text, stored);
  // Without a BOM the encoding is told from the bytes, and an edit can make those look like another.
  const isMisread =
    stored.bytes && options.encoding === undefined && decodeText(bytes).text !== text;
  return isMisread ? asUtf8(`in ${stored.encoding} its new text would pass for UTF-8`) : { bytes };
}
