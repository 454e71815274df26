import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { abortError, onAbort } from './abort.js';
import {
  failureOf,
  lastWords,
  notStarted,
  PowerShellError,
  type PowerShellErrorCode,
} from './error.js';
import type { Message } from './host.js';
import type { CallOptions } from './options.js';
import { GRACE, type HostProcess } from './process.js';
import { errorOf, outputOf, progressOf } from './records.js';
import type { Request } from './request.js';
import { emptyResult, type MessageStream, type Result } from './result.js';

const TOO_MUCH =
  'The script wrote more than 128 MiB. Consume it with callbacks, and set the option buffer to false.';

/** One script, from its request to its result. It has the process to itself meanwhile. */
export class Call {
  readonly #host: HostProcess;
  readonly #request: Request;
  readonly #options: CallOptions;
  readonly #mask: (text: string) => string;
  readonly #result = emptyResult();
  #size = 0;
  /** Set once the script has been told to stop. */
  #stopped: { readonly error: unknown; readonly killer: NodeJS.Timeout } | undefined;
  #stopWaitingForCallback: (() => void) | undefined;

  constructor(
    host: HostProcess,
    request: Request,
    options: CallOptions,
    mask: (text: string) => string,
  ) {
    this.#host = host;
    this.#request = request;
    this.#options = options;
    this.#mask = mask;
  }

  async run(): Promise<Result> {
    const { depth = 1, timeout = Infinity, signal, reject = true } = this.#options;
    const result = this.#result;
    const expire = (): void => this.#fail('TIMEOUT', `The script was stopped after ${timeout} ms.`);
    const timer = timeout === Infinity ? undefined : setTimeout(expire, timeout);
    const forget = signal && onAbort(signal, () => this.#stop(abortError(signal, result)));

    this.#host.send('run', String(depth), this.#request.script, ...this.#request.secrets);
    const exitCode = await this.#readToEnd();
    clearTimeout(timer);
    forget?.();
    clearTimeout(this.#stopped?.killer);

    if (exitCode === undefined) await this.#host.close();
    Object.assign(result, { consoleText: this.#mask(await this.#host.takeConsoleText()) });
    if (this.#stopped) throw this.#stopped.error;
    if (exitCode === undefined) throw await this.#deathError();

    Object.assign(result, { exitCode: result.errors.at(-1)?.isTerminating ? 1 : exitCode });
    const failure = reject && failureOf(result);
    if (failure) throw failure;
    return result;
  }

  /** The exit code, or undefined if the process ends first. */
  async #readToEnd(): Promise<number | undefined> {
    for (let message; (message = await this.#host.receive());) {
      if (message.kind === 'end') return Number(message.fields[0]);
      if (this.#stopped) continue;
      try {
        const answer = this.#take(message);
        if (answer !== undefined) await this.#unlessStopped(answer);
      } catch (error) {
        this.#stop(error);
      }
    }
    return undefined;
  }

  #unlessStopped(answer: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#stopWaitingForCallback = () => resolve(undefined);
      Promise.resolve(answer).then(resolve, reject);
      if (this.#stopped) resolve(undefined);
    });
  }

  /** Keeps a record, and gives what its callback returns. */
  #take(message: Message): unknown {
    const { onProgress, onMessage } = this.#options;
    const { kind, fields } = message;
    const result = this.#result;
    switch (kind) {
      case 'output':
        return this.#takeOutput(message);
      case 'unsendable':
        throw this.#refusal(fields[0] ?? '');
      case 'progress':
        return onProgress?.(progressOf(message, this.#mask));
      case 'error':
      case 'failure': {
        const error = errorOf(message, this.#request.isGenerated, this.#mask);
        if (error.isTerminating || this.#keeps(message)) result.errors.push(error);
        return error.isTerminating ? undefined : onMessage?.(error.message, 'error');
      }
      default: {
        const stream = kind as Exclude<MessageStream, 'error'>;
        const text = this.#mask(fields[0] ?? '');
        if (this.#keeps(message)) result[stream === 'warning' ? 'warnings' : stream].push(text);
        return onMessage?.(text, stream);
      }
    }
  }

  #takeOutput(message: Message): unknown {
    let node, value;
    try {
      node = outputOf(message);
      value = node.toJS();
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      // The error itself may quote the output.
      throw this.#refusal(error.problem);
    }
    if (this.#keeps(message)) {
      this.#result.output.push(value);
      this.#result.nodes.push(node);
    }
    return this.#options.onOutput?.(value, node);
  }

  #keeps({ fields }: Message): boolean {
    if (this.#options.buffer === false) return false;
    for (const field of fields) this.#size += field.length;
    if (this.#size > DEFAULT_MAX_SIZE) this.#fail('OUTPUT_REFUSED', TOO_MUCH);
    return !this.#stopped;
  }

  #refusal(reason: string): PowerShellError {
    const message = `An object cannot be brought back. ${this.#mask(reason)}`;
    return new PowerShellError('OUTPUT_REFUSED', message, { result: this.#result });
  }

  #fail(code: PowerShellErrorCode, message: string): void {
    this.#stop(new PowerShellError(code, message, { result: this.#result }));
  }

  /** Asks the script to stop, which keeps the session, and kills the process if it does not. */
  #stop(error: unknown): void {
    if (this.#stopped) return;
    const kill = (): void => {
      this.#host.endMessage ??= 'PowerShell was killed, because an earlier script did not stop.';
      this.#host.kill();
    };
    this.#stopped = { error, killer: setTimeout(kill, this.#host.isReady ? GRACE : 0) };
    this.#host.send('stop');
    this.#stopWaitingForCallback?.();
  }

  async #deathError(): Promise<PowerShellError> {
    const { exitCode, signal, error } = await this.#host.ended;
    const result = Object.assign(this.#result, { exitCode: exitCode ?? 1 });
    if (error) return notStarted(error, result);
    const how = signal ? `was ended by ${signal}` : `ended with exit code ${result.exitCode}`;
    const said = lastWords(result.consoleText || (result.errors.at(-1)?.message ?? ''));
    if (!this.#host.isReady) {
      const message = `PowerShell ${how} as it started.${said}`;
      return new PowerShellError('NOT_STARTED', message, { result });
    }
    this.#host.endMessage = `PowerShell ${how}.${said}`;
    return new PowerShellError('PROCESS_ENDED', this.#host.endMessage, { result });
  }
}
