// Hard links, access control lists and extended attributes belong to the file, not to its name, and
// Node can neither see nor copy most of them. So an existing file is overwritten, never replaced.
import { closeSync, fsyncSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { unicodeEncoding } from '../encodings/decode.js';
import { encodeText } from '../encodings/encode.js';
import { piecesOfDescriptor, type Content } from './content.js';
import { Spool } from './spool.js';
import { retryWhileHeld } from './waiting.js';

/** A write this long is not safe from a kill anyway, so padding would only cost memory. */
const MAX_PADDED_SIZE = 4 * 1_048_576;

/** Blank lines cover the end of a longer old text, so the file is valid before it is cut to size. */
function padded(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length >= length || length > MAX_PADDED_SIZE) return bytes;
  const newline = encodeText('\n', { encoding: unicodeEncoding(bytes) ?? 'utf-8', bom: false });
  return Buffer.concat([bytes, Buffer.alloc(length - bytes.length, newline)]);
}

function writeFromStart(descriptor: number, content: Content, oldLength = 0): void {
  let position = 0;
  for (const piece of content.pieces()) {
    const bytes = piece.length === content.length ? padded(piece, oldLength) : piece;
    for (let at = 0; at < bytes.length;)
      at += writeSync(descriptor, bytes, at, undefined, position + at);
    position += piece.length;
  }
  ftruncateSync(descriptor, content.length);
  fsyncSync(descriptor);
}

/**
 * Gives a file a new text, in one write if that is in memory. If it fails, as on a full disk, the
 * old text is put back. A large old text waits in `folder` for that.
 */
export function overwrite(path: string, content: Content, folder: string): void {
  const descriptor = retryWhileHeld(() => openSync(path, 'r+'));
  const old = new Spool(folder);
  try {
    for (const piece of piecesOfDescriptor(descriptor)) old.append(piece);
    try {
      writeFromStart(descriptor, content, old.length);
    } catch (error) {
      writeFromStart(descriptor, old);
      throw error;
    }
  } finally {
    old.close();
    closeSync(descriptor);
  }
}
