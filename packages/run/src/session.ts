/// <reference lib="esnext.disposable" preserve="true" />
import type { PlainValue } from '@psdata/model';
import { abortError, onAbort } from './abort.js';
import { Call } from './call.js';
import { PowerShellError } from './error.js';
import {
  checkCallOptions,
  checkRunOptions,
  type CallOptions,
  type FileUrl,
  type RunOptions,
} from './options.js';
import { HostProcess } from './process.js';
import { commandRequest, scriptRequest, type Request } from './request.js';
import type { Result } from './result.js';
import { mask } from './secrets.js';

/** One PowerShell, which keeps its variables, functions, modules and location from call to call. */
export interface Session {
  /** Runs a script, after the calls that were made before. */
  run<T = PlainValue>(script: string, options?: CallOptions<T>): Promise<Result<T>>;
  /** Runs a command or a script file with named parameters, after the calls that were made before. */
  invoke<T = PlainValue>(
    commandOrFile: string | FileUrl,
    named?: object,
    options?: CallOptions<T>,
  ): Promise<Result<T>>;
  /** Lets the pending calls finish, then ends PowerShell and all that it started. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

class QueuedSession {
  readonly #host: HostProcess;
  readonly #defaults: CallOptions;
  /** All that the session was given: a later script may print an earlier one's secret. */
  readonly #secrets = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(options: RunOptions) {
    checkRunOptions(options);
    if (options.signal?.aborted) throw abortError(options.signal);
    this.#defaults = options;
    this.#host = new HostProcess(options);
  }

  async run(script: string, options: CallOptions = {}): Promise<Result> {
    return this.enqueue(scriptRequest(script), options);
  }

  async invoke(command: string | FileUrl, named?: object, options = {}): Promise<Result> {
    return this.enqueue(commandRequest(command, named), options);
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#queue.then(() => this.#host.close()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  enqueue(request: Request, given: CallOptions): Promise<Result> {
    checkCallOptions(given);
    if (this.#closing) throw new PowerShellError('SESSION_CLOSED', 'The session is closed.');
    const defined = Object.entries(given).filter(([, value]) => value !== undefined);
    const options: CallOptions = { ...this.#defaults, ...Object.fromEntries(defined) };
    const { signal } = options;
    if (signal?.aborted) throw abortError(signal);

    return new Promise((resolve, reject) => {
      const forget = signal && onAbort(signal, () => reject(abortError(signal)));
      this.#queue = this.#queue.then(async () => {
        forget?.();
        if (!signal?.aborted) await this.#call(request, options).then(resolve, reject);
      });
    });
  }

  async #call(request: Request, options: CallOptions): Promise<Result> {
    const { endMessage } = this.#host;
    if (endMessage) throw new PowerShellError('PROCESS_ENDED', endMessage);
    for (const text of request.secrets) this.#secrets.add(text);
    this.#host.ref();
    try {
      return await new Call(this.#host, request, options, (text) =>
        mask(text, this.#secrets),
      ).run();
    } finally {
      this.#host.unref();
    }
  }
}

async function runAlone<T>(request: Request, options: RunOptions<T>): Promise<Result<T>> {
  const session = new QueuedSession(options as RunOptions);
  try {
    return (await session.enqueue(request, {})) as Result<T>;
  } finally {
    await session.close();
  }
}

/** Runs a script in a PowerShell of its own. `T` is the caller's word for the type of each object. */
export async function run<T = PlainValue>(
  script: string,
  options: RunOptions<T> = {},
): Promise<Result<T>> {
  return runAlone(scriptRequest(script), options);
}

/** Runs a command or a script file, with named parameters, in a PowerShell of its own. */
export async function invoke<T = PlainValue>(
  commandOrFile: string | FileUrl,
  named?: object,
  options: RunOptions<T> = {},
): Promise<Result<T>> {
  return runAlone(commandRequest(commandOrFile, named), options);
}

/** Starts a PowerShell for many calls. The options of a call that are given here are their defaults. */
export async function openSession(options: RunOptions = {}): Promise<Session> {
  const session = new QueuedSession(options);
  try {
    // A timeout that suits the calls may be too short for the start.
    await session.run('', { timeout: Infinity });
  } catch (error) {
    await session.close();
    throw error;
  }
  return session as Session;
}
