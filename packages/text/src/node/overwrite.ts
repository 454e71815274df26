// Hard links, access control lists and extended attributes belong to the file, not to its name, and
// Node can neither see nor copy most of them. So an existing file is overwritten, never replaced.
import { closeSync, fsyncSync, ftruncateSync, openSync, readFileSync, writeSync } from 'node:fs';
import { unicodeEncoding } from '../encodings/decode.js';
import { encodeText } from '../encodings/encode.js';
import { retryWhileHeld } from './waiting.js';

function writeFromStart(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at, undefined, at);
}

/** Blank lines cover the end of a longer old text, so the file is valid before it is cut to size. */
function padded(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length >= length) return bytes;
  const newline = encodeText('\n', { encoding: unicodeEncoding(bytes) ?? 'utf-8', bom: false });
  return Buffer.concat([bytes, Buffer.alloc(length - bytes.length, newline)]);
}

/** Gives a file a new text in one write. If that fails, as on a full disk, the old text is put back. */
export function overwrite(path: string, bytes: Uint8Array): void {
  const descriptor = retryWhileHeld(() => openSync(path, 'r+'));
  const write = (content: Uint8Array, length: number): void => {
    writeFromStart(descriptor, content);
    ftruncateSync(descriptor, length);
    fsyncSync(descriptor);
  };
  try {
    const old = readFileSync(descriptor);
    try {
      write(padded(bytes, old.length), bytes.length);
    } catch (error) {
      write(old, old.length);
      throw error;
    }
  } finally {
    closeSync(descriptor);
  }
}
