import { fstatSync, writeSync } from 'node:fs';

export interface InputStream {
  readonly isTerminal: boolean;
  chunks(): AsyncIterable<Uint8Array>;
}

export interface OutputStream {
  readonly isTerminal: boolean;
  /** The width of a terminal. */
  readonly columns?: number | undefined;
  /** Whether its reader has gone, as `head` does when it has enough. */
  readonly isClosed?: boolean;
  write(data: string | Uint8Array): void;
}

/** What a run has of its process, so that it can also run inside another program. */
export interface Io {
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly isWindows?: boolean;
}

/** Reads to the end, or until there are more than `limit` bytes. */
export async function readAll(input: InputStream, limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.chunks()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > limit) break;
  }
  return Buffer.concat(chunks);
}

export function hasColors(output: OutputStream, env: Io['env']): boolean {
  return !env.NO_COLOR && env.TERM !== 'dumb' && output.isTerminal;
}

/**
 * Whether a format goes to standard output as ASCII if no flag says. On Windows, PowerShell decodes
 * a pipe by the console's code page. JSON's escapes mean the same to every program that reads it.
 */
export function printsAscii({ isWindows = false, stdout }: Io, format: string): boolean {
  return isWindows && (format === 'json' || format === 'jsonl') && !stdout.isTerminal;
}

const RETRY_MILLISECONDS = 2;

// Node's streams are used only for a terminal, where Windows needs them to show text that is not
// ASCII. All else is written at once, so that a fault in writing is thrown where it happens.
function isTerminal(descriptor: number, stream: () => { isTTY?: boolean }): boolean {
  return fstatSync(descriptor).isCharacterDevice() && stream().isTTY === true;
}

/** False if the reader has gone. */
function writeAll(descriptor: number, bytes: Uint8Array): boolean {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // That is no fault: the work goes on, so that files and the exit code are still right.
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
  return true;
}

/** Looks at the descriptor on first use, as most runs have nothing for standard error. */
function output(descriptor: number, stream: () => NodeJS.WriteStream): OutputStream {
  let terminal: boolean | undefined;
  let isClosed = false;
  const toTerminal = (): boolean => (terminal ??= isTerminal(descriptor, stream));
  return {
    get isTerminal() {
      return toTerminal();
    },
    get columns() {
      return (toTerminal() && stream().columns) || undefined;
    },
    get isClosed() {
      return isClosed;
    },
    write(data: string | Uint8Array) {
      if (toTerminal()) stream().write(data);
      else isClosed = !writeAll(descriptor, typeof data === 'string' ? Buffer.from(data) : data);
    },
  };
}

const stdin: InputStream = {
  get isTerminal() {
    return isTerminal(0, () => process.stdin);
  },
  chunks: () => process.stdin,
};

export function processIo(): Io {
  return {
    stdin,
    stdout: output(1, () => process.stdout),
    stderr: output(2, () => process.stderr),
    env: process.env,
    isWindows: process.platform === 'win32',
  };
}
