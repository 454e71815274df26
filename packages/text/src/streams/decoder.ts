import {
  decodeAs,
  decodeByGuess,
  statedEncoding,
  type DecodeOptions,
} from '../encodings/decode.js';
import { joinBytes, type Chunk } from './source.js';

export interface StreamDecodeOptions extends DecodeOptions {
  /** For a format whose first line may name its encoding. */
  readonly declaredEncoding?: ((opening: Uint8Array) => string | undefined) | undefined;
}

const OPENING_LENGTH = 256;
const LINE_FEED = 0x0a;

/** A slow pipe must not hold its first line back, so that is enough if it has no zero bytes. */
function showsEncoding(opening: Uint8Array): boolean {
  if (opening.length >= OPENING_LENGTH) return true;
  return opening.length >= 4 && opening.at(-1) === LINE_FEED && !opening.includes(0);
}

function cutUtf8Length(bytes: Uint8Array): number {
  const tail = String.fromCharCode(...bytes.subarray(-3));
  const cut = /[\xc2-\xf4]$|[\xe0-\xf4][\x80-\xbf]$|[\xf0-\xf4][\x80-\xbf]{2}$/.exec(tail);
  return cut?.[0].length ?? 0;
}

/** How many of the bytes are surely whole characters. */
export function wholeLength(bytes: Uint8Array, encoding = 'utf-8'): number {
  const { length } = bytes;
  if (encoding === 'utf-8') return length - cutUtf8Length(bytes);
  if (encoding.startsWith('utf-32')) return length - (length % 4);
  if (encoding.startsWith('utf-16')) {
    const even = length - (length % 2);
    const high = bytes[even - (encoding === 'utf-16le' ? 1 : 2)] ?? 0;
    return high >= 0xd8 && high <= 0xdb ? even - 2 : even;
  }
  // In no code page is a space, a tab or a line end part of another character.
  return bytes.findLastIndex((byte) => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d)) + 1;
}

/**
 * Does what `decodeText` does, a piece at a time. But where nothing states the encoding, the first
 * piece that is not ASCII decides between UTF-8 and Windows-1252.
 */
export class StreamDecoder {
  readonly #options: StreamDecodeOptions;
  #rest: Uint8Array = new Uint8Array();
  #encoding: string | undefined;
  #hasBegun = false;

  constructor(options: StreamDecodeOptions) {
    this.#options = options;
  }

  /** The text so far, without a BOM. Call it without a piece at the end. */
  decode(piece?: Chunk): string {
    if (typeof piece === 'string') {
      const text = this.#hasBegun ? piece : piece.replace(/^\ufeff/, '');
      this.#hasBegun = true;
      return text;
    }
    const given = piece ?? new Uint8Array();
    let bytes = this.#rest.length > 0 ? joinBytes([this.#rest, given]) : given;
    if (!this.#hasBegun && (!piece || showsEncoding(bytes))) bytes = this.#begin(bytes);
    const whole = this.#hasBegun ? wholeLength(bytes, this.#encoding) : 0;
    const length = piece ? whole : bytes.length;
    // A copy, as the caller may use its buffer again.
    this.#rest = joinBytes([bytes.subarray(length)]);
    return this.#textOf(bytes.subarray(0, length));
  }

  /** Gives the bytes after any BOM. */
  #begin(opening: Uint8Array): Uint8Array {
    const given = this.#options.encoding ?? this.#options.declaredEncoding?.(opening);
    const [encoding, bomLength] = statedEncoding(opening, { encoding: given });
    this.#encoding = encoding;
    this.#hasBegun = true;
    return opening.subarray(bomLength);
  }

  #textOf(bytes: Uint8Array): string {
    if (this.#encoding) return decodeAs(bytes, this.#encoding);
    const { text, encoding } = decodeByGuess(bytes, this.#options);
    if (encoding !== 'utf-8' || text.length < bytes.length) this.#encoding = encoding;
    return text;
  }
}
