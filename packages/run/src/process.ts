import { DEFAULT_MAX_SIZE } from '@psdata/text';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { adjustmentsFor, environmentWith } from './environment.js';
import { notStarted, PowerShellError } from './error.js';
import { findExecutable, ON_WINDOWS } from './executable.js';
import { decodeMessage, encodeMessage, HOST_ARGUMENTS, hostSource, type Message } from './host.js';
import type { RunOptions } from './options.js';

type ProcessOptions = Pick<RunOptions, 'executable' | 'cwd' | 'env'>;

/** How long PowerShell gets to do as it is asked before it is killed, in milliseconds. */
export const GRACE = 2000;
const MAX_CONSOLE_TEXT = 2 ** 20;
/** The largest record, in base64. */
const MAX_LINE = (DEFAULT_MAX_SIZE * 4) / 3;
const OVERSIZE: Message = { kind: 'unsendable', fields: ['It is larger than 128 MiB.'] };

export interface Ending {
  readonly exitCode: number | null;
  readonly signal: string | null;
  /** Why the program could not be started at all. */
  readonly error?: Error;
}

function start(options: ProcessOptions): ChildProcessWithoutNullStreams {
  const [name, ...args] = [options.executable ?? []].flat();
  const program = findExecutable(name, environmentWith(options.env).PATH);
  const env = environmentWith({ ...adjustmentsFor(program), ...options.env });
  const cwd = typeof options.cwd === 'object' ? fileURLToPath(options.cwd.href) : options.cwd;
  // Node would report it as a missing program.
  if (cwd !== undefined && !(existsSync(cwd) && statSync(cwd).isDirectory())) {
    throw new PowerShellError('NOT_STARTED', `The option cwd names no folder: ${cwd}`);
  }
  // Detached, it has no terminal to prompt on, and its children can be told from all other processes.
  const settings = { cwd, env, detached: !ON_WINDOWS, windowsHide: true };
  try {
    return spawn(program, [...args, ...HOST_ARGUMENTS], settings);
  } catch (error) {
    // Most faults come later, as an event. A batch file on Windows is refused at once.
    throw notStarted(error as Error);
  }
}

/** One PowerShell that runs the host script. It keeps Node alive only between `ref` and `unref`. */
export class HostProcess {
  /** Whether the host script has started. */
  isReady = false;
  /** How it ended, in words, for the calls that come too late. */
  endMessage: string | undefined;
  readonly ended: Promise<Ending>;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #messages: AsyncGenerator<Message, undefined>;
  #consoleText = '';
  #isRunning = true;
  #keepsAlive = true;

  constructor(options: ProcessOptions) {
    const source = hostSource();
    const child = (this.#child = start(options));
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve({ exitCode: null, signal: null, error }));
      child.on('exit', () => {
        this.kill();
        this.#isRunning = false;
        // A program that escaped may hold this pipe open for ever.
        setTimeout(() => child.stderr.destroy(), 100).unref();
      });
      child.on('close', (exitCode, signal) => resolve({ exitCode, signal }));
    });
    // A broken pipe means that the process has ended, which is reported with more detail.
    child.stdin.on('error', () => undefined);
    child.stderr.setEncoding('utf8').on('data', (text: string) => this.#print(text));
    this.#messages = this.#read();
    child.stdin.write(source);
  }

  send(kind: string, ...fields: string[]): void {
    this.#child.stdin.write(encodeMessage({ kind, fields }));
  }

  /** The next message, or undefined once there can be no more. */
  async receive(): Promise<Message | undefined> {
    return (await this.#messages.next()).value;
  }

  /** What was printed outside the protocol since this was last called. */
  async takeConsoleText(): Promise<string> {
    // It comes through another pipe than the messages. Between these two, Node reads every pipe.
    await setImmediate();
    await setImmediate();
    const text = this.#consoleText;
    this.#consoleText = '';
    return text;
  }

  ref(): void {
    // Bun counts these calls, and would wait for as many of `unref`.
    if (!this.#keepsAlive) for (const handle of this.#handles()) handle.ref();
    this.#keepsAlive = true;
  }

  unref(): void {
    for (const handle of this.#handles()) handle.unref();
    this.#keepsAlive = false;
  }

  /** Lets PowerShell end by itself, so that it removes its temporary files. */
  async close(): Promise<void> {
    this.ref();
    this.send('close');
    const timer = setTimeout(() => this.kill(), GRACE);
    while (await this.receive());
    await this.ended;
    clearTimeout(timer);
  }

  /** Kills PowerShell and all that it started. On Windows the host's job sees to the latter. */
  kill(): void {
    const { pid, stdin } = this.#child;
    // Later, the id may be another process's.
    if (pid === undefined || !this.#isRunning) return;
    stdin.destroy();
    try {
      process.kill(ON_WINDOWS ? pid : -pid, 'SIGKILL');
    } catch {
      // None is left.
    }
  }

  #handles(): (Socket | ChildProcessWithoutNullStreams)[] {
    if (this.#child.pid === undefined) return [];
    // In Bun they are not sockets, and standard input has no `unref`.
    const pipes = this.#child.stdio.filter((pipe): pipe is Socket => !!pipe && 'unref' in pipe);
    return [this.#child, ...pipes.filter((pipe) => !pipe.destroyed)];
  }

  #print(text: string): void {
    this.#consoleText = (this.#consoleText + text).slice(-MAX_CONSOLE_TEXT);
  }

  async *#read(): AsyncGenerator<Message, undefined> {
    if (this.#child.pid === undefined) return;
    let line = '';
    for await (const chunk of this.#child.stdout.setEncoding('utf8') as AsyncIterable<string>) {
      const pieces = chunk.split('\n');
      const unfinished = pieces.pop() ?? '';
      for (const piece of pieces) {
        line += piece;
        if (this.isReady) yield line.length > MAX_LINE ? OVERSIZE : decodeMessage(line);
        else if (line === 'ready') this.isReady = true;
        else if (line) this.#print(`${line}\n`);
        line = '';
      }
      if (line.length <= MAX_LINE) line += unfinished;
    }
    if (!this.isReady) this.#print(line);
  }
}
