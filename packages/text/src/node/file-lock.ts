// Node has no file locks, so programs take turns by way of a hidden folder beside the file. Each puts
// a ticket there, and has the lock if it then finds no other. No two tickets have the same name, so
// removing that of a dead process can never take the lock from a living one.
import { createHash, randomUUID } from 'node:crypto';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmdirSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { attempt, codeOf, conflictError } from './errors.js';
import { removeFile } from './remove-file.js';
import { retryWhileHeld, sleep } from './waiting.js';

/** A process may be on another machine, be suspended, or have the number of one that died. */
const TICKET_LIFETIME = 30_000;
const LONGEST_PAUSE = 40;
const TICKET = /^(\w+)\.(\d+)\.[\w-]+\.lock$/;
const STICKY = 0o1000;

export interface FileLock {
  /** Only the holder of the lock may keep files here. */
  readonly folder: string;
  /** Starts the ticket's lifetime anew. False if it ran out and another program has taken over. */
  renew(): boolean;
  release(): void;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** Equal for processes that can see one another's numbers, which those in two containers cannot. */
function machineId(): string {
  return digest(hostname() + (attempt(() => readlinkSync('/proc/self/ns/pid')) ?? ''));
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
  // A dead process keeps its number until its parent has noticed.
  return !/\) Z [^)]*$/.test(attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? '');
}

/** Removes the tickets that no longer count, and says whether any but `own` is left. */
function hasRival(own: string, machine: string): boolean {
  const folder = dirname(own);
  // The file system's own clock, which on a share is not this machine's.
  const now = statSync(own).mtimeMs;
  return readdirSync(folder).some((name) => {
    const [, itsMachine, pid] = TICKET.exec(name) ?? [];
    if (!pid || name === basename(own)) return false;
    const ticket = join(folder, name);
    const issued = attempt(() => statSync(ticket).mtimeMs) ?? now;
    const isDead = itsMachine === machine && !isRunning(Number(pid));
    if (!isDead && Math.abs(now - issued) < TICKET_LIFETIME) return true;
    attempt(() => removeFile(ticket));
    return false;
  });
}

/** False if this process must wait before it can put a ticket in the folder. */
function prepareFolder(folder: string): boolean {
  const { mode } = statSync(dirname(folder));
  // In a folder such as /tmp, other users may add files but must not be able to swap ours.
  const isShared = (mode & STICKY) !== 0;
  try {
    retryWhileHeld(() => mkdirSync(folder, 0o700));
    // Whoever may replace the file may also take a turn, and clear up after this process. Windows
    // sees to that itself. There, a folder such as Documents is marked read-only, and a lock with
    // that mark could not be removed.
    if (!isShared && process.platform !== 'win32') attempt(() => chmodSync(folder, mode & 0o2777));
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
  const found = attempt(() => lstatSync(folder));
  return found?.isDirectory() === true && (!isShared || found.uid === process.geteuid?.());
}

function issueTicket(ticket: string): boolean {
  try {
    writeFileSync(ticket, '', { flag: 'wx' });
    return true;
  } catch (error) {
    // The folder is being removed by its last user, or is not yet opened to others by its first.
    if (['ENOENT', 'EINVAL', 'EACCES', 'EPERM'].includes(codeOf(error))) return false;
    throw error;
  }
}

/** Waits for the turn to change a file. The folders of `target` must hold no links. */
export function lockFile(target: string): FileLock {
  // Lower case, because many file systems ignore case.
  const folder = join(dirname(target), `.psdata-${digest(basename(target).toLowerCase())}`);
  const machine = machineId();
  const ticket = join(folder, `${machine}.${process.pid}.${randomUUID()}.lock`);
  const withdraw = (): void => retryWhileHeld(() => removeFile(ticket));

  let deadline = Date.now() + TICKET_LIFETIME;
  for (;;) {
    if (prepareFolder(folder) && issueTicket(ticket)) {
      if (!hasRival(ticket, machine)) break;
      withdraw();
      deadline = Date.now() + TICKET_LIFETIME;
    } else if (Date.now() > deadline) {
      throw conflictError(`its lock, ${folder}, belongs to another user. Have it removed`);
    }
    sleep(Math.random() * LONGEST_PAUSE);
  }
  return {
    folder,
    renew() {
      try {
        utimesSync(ticket, new Date(), new Date());
        return true;
      } catch (error) {
        return codeOf(error) !== 'ENOENT';
      }
    },
    release() {
      // A ticket that stays counts for nothing once this process ends. The folder may be in use.
      attempt(withdraw);
      attempt(() => rmdirSync(folder));
    },
  };
}
