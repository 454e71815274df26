import type { Warning } from '../errors/codes.js';
import { PSDataError } from '../errors/error.js';
import { explain, messageFields } from '../errors/hints.js';
import { checkOptions } from '../options.js';
import { codePage, needsCodePage, NO_CHARACTER } from './code-pages.js';
import { canonicalEncoding } from './encoding-names.js';
import { errorAt } from '../errors/place.js';

export interface DecodeOptions {
  /**
   * The encoding of bytes that have no BOM: `utf-8`, `utf-16le`, `utf-16be`, `utf-32le`, `utf-32be`,
   * a Windows code page such as `1252` or `cp850`, or any other label that `TextDecoder` knows.
   * @defaultValue UTF-16 or UTF-32 by its zero bytes, else UTF-8 if valid, else Windows-1252
   */
  readonly encoding?: string | undefined;
  /** Called with what did not stop the work but is worth knowing. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

export interface DecodedText {
  /** Without the BOM. */
  readonly text: string;
  /** The canonical name, in lower case. */
  readonly encoding: string;
  readonly bom: boolean;
}

/** UTF-32LE comes first because its mark starts with that of UTF-16LE. */
export const BYTE_ORDER_MARKS: Readonly<Record<string, readonly number[]>> = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

function invalid(before: string, encoding: string): PSDataError {
  const reason = `The bytes here are not valid ${encoding}. The file is damaged or cut short, or has another encoding.`;
  return errorAt(before, before.length, 'INVALID_ENCODING', reason);
}

function decodeUtf32(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 > bytes.length ? -1 : view.getInt32(at, encoding === 'utf-32le');
    if (code < 0 || code > 0x10ffff || code >> 11 === 0x1b) throw invalid(text, encoding);
    text += String.fromCodePoint(code);
  }
  return text;
}

function textOf(units: Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192)) as string;
  }
  return text;
}

function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  const page = codePage(encoding);
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    const unit = page[page[byte] === NO_CHARACTER ? byte * 256 + (bytes[++at] ?? 0) : byte];
    if (unit === NO_CHARACTER) throw invalid(textOf(units.subarray(0, length)), encoding);
    units[length++] = unit as number;
  }
  return textOf(units.subarray(0, length));
}

function tryDecode(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** A BOM among the bytes stays in the text. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding);
  if (needsCodePage(encoding)) return decodeCodePage(bytes, encoding);
  const text = tryDecode(bytes, encoding);
  if (text === undefined) throw invalidBytes(bytes, encoding);
  return text;
}

/** The decoder does not say where it failed, so this searches for the longest valid start. */
function invalidBytes(bytes: Uint8Array, encoding: string): PSDataError {
  let valid = 0;
  for (let step = 2 ** Math.floor(Math.log2(bytes.length)); step >= 1; step /= 2) {
    if (tryDecode(bytes.subarray(0, valid + step), encoding, true) !== undefined) valid += step;
  }
  return invalid(tryDecode(bytes.subarray(0, valid), encoding, true) ?? '', encoding);
}

/** The syntax is ASCII, so a wide encoding has a zero byte beside the first or many characters. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 256);
  const zeroShare = (offset: number, width: number): number =>
    head.filter((byte, index) => byte === 0 && index % width === offset).length /
    (head.length / width);
  if (!head.includes(0)) return undefined;
  if (zeroShare(3, 4) > 0.9 && zeroShare(2, 4) > 0.5) return 'utf-32le';
  if (zeroShare(0, 4) > 0.9 && zeroShare(1, 4) > 0.5) return 'utf-32be';
  if (head[1] === 0 || head[0] === 0) return head[0] ? 'utf-16le' : 'utf-16be';
  const [even, odd] = [zeroShare(0, 2), zeroShare(1, 2)];
  if (Math.max(even, odd) < 0.3 || head.length % 2) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The encoding that the bytes name with a byte order mark. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const marks = Object.entries(BYTE_ORDER_MARKS);
  return marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** The encoding, if the first bytes show it. */
export function unicodeEncoding(bytes: Uint8Array): string | undefined {
  return markedEncoding(bytes) ?? wideEncoding(bytes);
}

/** Text in a code page hardly ever forms UTF-8 sequences, so more good ones than bad mean damage. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let lead = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) lead += code === 0xfffd ? -1 : 1;
  }
  return lead > 0;
}

/** The encoding that the first bytes or the caller give, and the length of the BOM. */
export function statedEncoding(
  bytes: Uint8Array,
  options: DecodeOptions,
): [encoding: string | undefined, bomLength: number] {
  const given = options.encoding === undefined ? undefined : canonicalEncoding(options.encoding);
  const marked = markedEncoding(bytes);
  if (marked) return [marked, BYTE_ORDER_MARKS[marked]?.length ?? 0];
  return [given ?? wideEncoding(bytes), 0];
}

/** For bytes whose encoding nothing states. */
export function decodeByGuess(bytes: Uint8Array, { onWarning }: DecodeOptions): DecodedText {
  const text = tryDecode(bytes, 'utf-8');
  if (text !== undefined) return { text, encoding: 'utf-8', bom: false };
  if (isDamagedUtf8(bytes)) throw invalidBytes(bytes, 'utf-8');
  const guess = explain('The input is not valid UTF-8 and was read as Windows-1252.', {
    kind: 'name-encoding',
    text: 'If that is wrong, name its encoding.',
  });
  onWarning?.({ code: 'ENCODING_GUESSED', ...messageFields(guess) });
  return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
}

/** Turns a file's bytes into text. A BOM wins over `encoding`, as it does in PowerShell. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): DecodedText {
  checkOptions(options);
  if (!ArrayBuffer.isView(bytes))
    throw new PSDataError('INVALID_OPTION', 'The bytes to decode must be a Uint8Array.');
  const [encoding, bomLength] = statedEncoding(bytes, options);
  if (!encoding) return decodeByGuess(bytes, options);
  return { text: decodeAs(bytes.subarray(bomLength), encoding), encoding, bom: bomLength > 0 };
}
