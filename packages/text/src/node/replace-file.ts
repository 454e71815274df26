import {
  closeSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeSync,
} from 'node:fs';
import { devNull } from 'node:os';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PSDataError } from '../errors/error.js';
import { contentOfBytes, type Content } from './content.js';
import { codeOf, conflictError } from './errors.js';
import { lockFile, type FileLock } from './file-lock.js';
import { recover, save } from './save.js';
import { Spool } from './spool.js';
import { sleep } from './waiting.js';

/** Gives the file its new content. */
export type Save = (bytes: Uint8Array | Spool) => void;

type SaveContent = (content: Content) => void;

function realFolder(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    // The drivers of some RAM disks and virtual disks cannot tell Windows a final path.
    if (process.platform !== 'win32') throw error;
    return realpathSync(path);
  }
}

/**
 * Where a chain of links ends, whether or not a file is there yet. A number if it leads to one of
 * this process's open descriptors, as /dev/stdout does even when that is redirected to a file.
 */
function finalTarget(path: string): string | number {
  const folder = realFolder(dirname(path));
  if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`) return Number(basename(path));
  const target = join(folder, basename(path));
  if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
  const link = readlinkSync(target);
  // Not `resolve`: it would cancel a `..` against a name that may itself be a link.
  return finalTarget(isAbsolute(link) ? link : folder + sep + link);
}

/** A descriptor that we did not open may be non-blocking, and then a full pipe is no fault. */
function writeToDescriptor(descriptor: number, content: Content): void {
  for (const piece of content.pieces()) {
    for (let written = 0; written < piece.length;) {
      try {
        written += writeSync(descriptor, piece, written);
      } catch (error) {
        if (codeOf(error) !== 'EAGAIN') throw error;
        sleep(5);
      }
    }
  }
}

function writeToPath(path: string, content: Content): void {
  const descriptor = openSync(path, 'w');
  try {
    writeToDescriptor(descriptor, content);
  } finally {
    closeSync(descriptor);
  }
}

/** Changes when the file is written or replaced. */
function versionOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return [stats?.ino, stats?.size, stats?.mtimeNs].join();
}

function whileLocked<T>(target: string, work: (save: SaveContent) => T): T {
  let lock: FileLock;
  try {
    lock = lockFile(target);
  } catch (error) {
    // A folder that cannot be written is no fault until there is something to write.
    return work(() => {
      throw error;
    });
  }
  try {
    recover(target, lock.folder);
    const version = versionOf(target);
    return work((content) => {
      if (lock.renew() && versionOf(target) === version) save(target, content, lock.folder);
      else throw conflictError('another program got to it first, so nothing was saved. Try again');
    });
  } finally {
    lock.release();
  }
}

/**
 * Runs `work`, which may read the file and save it once, while no other psdata process can change
 * it. `work` must not be asynchronous. A device or a pipe is simply written to.
 */
export function updateFile<T>(file: string | URL, work: (save: Save) => T): T {
  let maySave = true;
  try {
    return withSave(file, (save) =>
      work((bytes) => {
        if (!maySave || !(ArrayBuffer.isView(bytes) || bytes instanceof Spool)) {
          const reason =
            'A file is saved with one Uint8Array or Spool, and updateFile cannot wait for it.';
          throw new PSDataError('INVALID_OPTION', reason);
        }
        maySave = false;
        save(bytes instanceof Spool ? bytes : contentOfBytes(bytes));
      }),
    );
  } finally {
    maySave = false;
  }
}

/** Node for Windows would make a plain file of `NUL`, and of `out\`. */
function saveOnWindows(path: string): SaveContent | undefined {
  if (/^nul$/i.test(path)) return (content) => writeToPath(devNull, content);
  if (!/[\\/]$/.test(path)) return undefined;
  return () => {
    const error = new Error(`EISDIR: the path names a folder, open '${path}'`);
    throw Object.assign(error, { code: 'EISDIR', syscall: 'open', path });
  };
}

function withSave<T>(file: string | URL, work: (save: SaveContent) => T): T {
  const path = typeof file === 'string' ? file : fileURLToPath(file);
  const special = process.platform === 'win32' ? saveOnWindows(path) : undefined;
  if (special) return work(special);
  const writeAsIs: SaveContent = (content) => writeToPath(path, content);
  // This also fails on a loop of links, before they are followed by hand.
  const existing = statSync(path, { throwIfNoEntry: false });
  // A socket cannot be opened by name, so it goes the way of a file to its descriptor.
  const opensAsIs = existing ? !existing.isFile() && !existing.isSocket() : /(^|\/)$/.test(path);
  if (opensAsIs) return work(writeAsIs);
  const target = finalTarget(path);
  if (typeof target === 'number') return work((content) => writeToDescriptor(target, content));
  return existing?.isSocket() ? work(writeAsIs) : whileLocked(target, work);
}

/** Gives a file new content, wholly or not at all. It keeps its links and its access rights. */
export function replaceFile(file: string | URL, bytes: Uint8Array | Spool): void {
  updateFile(file, (save) => save(bytes));
}
