// How a locked file gets its new text, so that a kill at any moment leaves the old or the new, whole.
import { createHash } from 'node:crypto';
import {
  accessSync,
  chownSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  linkSync,
  openSync,
  readdirSync,
  renameSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { join } from 'node:path';
import { contentOfFile, type Content } from './content.js';
import { attempt } from './errors.js';
import { overwrite } from './overwrite.js';
import { removeFile } from './remove-file.js';
import { retryWhileHeld } from './waiting.js';

/** A kill can cut a write short only between two pages of memory. */
const PAGE_SIZE = 4096;
const NEW_TEXT = 'new';
const ORIGINAL = 'original-';

/** The name of a file that was put aside. It tells which stand-in took its place. */
function nameBehind(standIn: string): string {
  return ORIGINAL + String(statSync(standIn, { bigint: true }).ino);
}

function checksumOf(path: string): string {
  const hash = createHash('sha256');
  for (const piece of contentOfFile(path).pieces()) hash.update(piece);
  return hash.digest('hex');
}

function writeNew(path: string, content: Content, mode: number): void {
  const descriptor = openSync(path, 'wx', mode);
  try {
    for (const piece of content.pieces()) writeFileSync(descriptor, piece);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * A complete copy of the new text takes the file's name while the file itself is overwritten. The
 * copy is private, because only the file knows who else may read it.
 */
function saveBehindStandIn(target: string, file: Stats, content: Content, folder: string): void {
  const standIn = join(folder, NEW_TEXT);
  writeNew(standIn, content, 0o600);
  // Only root may give a file away.
  attempt(() => chownSync(standIn, file.uid, -1));
  const original = join(folder, nameBehind(standIn));
  // Not every file system has hard links, and a file that is a mount point cannot move at all.
  const isPutAside = [linkSync, renameSync].some((putAside) =>
    attempt(() => {
      putAside(target, original);
      return true;
    }),
  );
  if (!isPutAside) {
    overwrite(target, content, folder);
    return;
  }
  const old = checksumOf(original);
  renameSync(standIn, target);
  try {
    overwrite(original, content, folder);
  } catch (error) {
    if (checksumOf(original) === old) renameSync(original, target);
    throw error;
  }
  renameSync(original, target);
}

/** Finishes or undoes a save that was cut off, and removes what it left in the lock's folder. */
export function recover(target: string, folder: string): void {
  const standIn = join(folder, NEW_TEXT);
  for (const name of readdirSync(folder).filter((entry) => entry.startsWith(ORIGINAL))) {
    const original = join(folder, name);
    if (!existsSync(target)) {
      if (existsSync(standIn)) renameSync(original, target);
    } else if (nameBehind(target) === name) {
      overwrite(original, contentOfFile(target), folder);
      renameSync(original, target);
    }
    removeFile(original);
  }
  retryWhileHeld(() => removeFile(standIn));
}

function create(target: string, content: Content, folder: string): void {
  const temporary = join(folder, NEW_TEXT);
  writeNew(temporary, content, 0o666);
  retryWhileHeld(() => renameSync(temporary, target));
}

/** `folder` is that of the file's lock. */
export function save(target: string, content: Content, folder: string): void {
  const file = statSync(target, { throwIfNoEntry: false });
  if (file) accessSync(target, constants.W_OK);
  // On Windows a copy cannot be made private: it would get the access rights of its folder.
  const isSingleWrite = (size: number): boolean =>
    size <= PAGE_SIZE || process.platform === 'win32';
  try {
    if (!file) create(target, content, folder);
    else if (isSingleWrite(Math.max(file.size, content.length))) overwrite(target, content, folder);
    else saveBehindStandIn(target, file, content, folder);
  } finally {
    // What cannot be cleared up now is left for the next save.
    attempt(() => recover(target, folder));
  }
}
