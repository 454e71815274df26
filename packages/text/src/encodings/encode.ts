import { PSDataError } from '../errors/error.js';
import { checkOptions } from '../options.js';
import { canonicalEncoding } from './encoding-names.js';
import { codePage, NO_CHARACTER } from './code-pages.js';
import { BYTE_ORDER_MARKS } from './decode.js';
import { errorAt } from '../errors/place.js';

export interface EncodeOptions {
  /**
   * Any name that `decodeText` takes or gives.
   * @defaultValue `'utf-8'`
   */
  readonly encoding?: string | undefined;
  /**
   * Whether to start with a byte order mark. Only the Unicode encodings have one.
   * @defaultValue false
   */
  readonly bom?: boolean | undefined;
}

/** The code of each character, for the encodings that `TextEncoder` cannot write. */
type Codes = ReadonlyMap<string, number>;

const codesByEncoding = /* @__PURE__ */ new Map<string, Codes>();

/** Codes for a character that has another, which Windows reads but does not write. */
const READ_ONLY_CODES: Readonly<Record<string, (code: number) => boolean>> = {
  shift_jis: (code) => code >= 0xed00 && code <= 0xeeff,
  big5: (code) => code === 0xa2cc || code === 0xa2ce || (code >= 0xa2a4 && code <= 0xa2a7),
};

function invert(encoding: string): Codes {
  const codes = new Map<string, number>();
  codePage(encoding).forEach((unit, code) => {
    if (unit === NO_CHARACTER) return;
    const character = String.fromCharCode(unit);
    const earlier = codes.get(character);
    if (earlier === undefined || READ_ONLY_CODES[encoding]?.(earlier)) codes.set(character, code);
  });
  return codes;
}

function codesOf(encoding: string): Codes {
  const codes = codesByEncoding.get(encoding) ?? invert(encoding);
  codesByEncoding.set(encoding, codes);
  return codes;
}

/** The offset of the first character that an encoding cannot hold, or -1. */
export function findUnencodable(text: string, encoding: string): number {
  if (encoding in BYTE_ORDER_MARKS) return text.search(/\p{Cs}/u);
  const codes = codesOf(encoding);
  let offset = 0;
  for (const character of text) {
    if (!codes.has(character)) return offset;
    offset += character.length;
  }
  return -1;
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++)
    view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let length = 0;
  for (const character of text) {
    view.setUint32(length, character.codePointAt(0) ?? 0, littleEndian);
    length += 4;
  }
  return new Uint8Array(view.buffer.slice(0, length));
}

function encodeCodePage(text: string, codes: Codes): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  let length = 0;
  for (const character of text) {
    const code = codes.get(character) ?? 0;
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code & 0xff;
  }
  return bytes.slice(0, length);
}

/** The inverse of `decodeText`. A character that the encoding lacks is an error, never a `?`. */
export function encodeText(text: string, options: EncodeOptions = {}): Uint8Array {
  checkOptions(options);
  if (typeof text !== 'string')
    throw new PSDataError('INVALID_OPTION', 'The text to encode must be a string.');
  const { bom } = options;
  const encoding = canonicalEncoding(options.encoding ?? 'utf-8');
  const offset = findUnencodable(text, encoding);
  if (offset >= 0) {
    const code = (text.codePointAt(offset) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const remedy = encoding in BYTE_ORDER_MARKS ? 'It is half a surrogate pair' : 'Use UTF-8';
    const reason = `The character U+${code} cannot be written in ${encoding}. ${remedy}.`;
    throw errorAt(text, offset, 'INVALID_ENCODING', reason);
  }
  if (!(encoding in BYTE_ORDER_MARKS)) {
    if (bom) throw new PSDataError('INVALID_OPTION', `${encoding} has no byte order mark.`);
    return encodeCodePage(text, codesOf(encoding));
  }
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  const encode = encoding.startsWith('utf-16') ? encodeUtf16 : encodeUtf32;
  return encode(marked, encoding.endsWith('le'));
}
