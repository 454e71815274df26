import { emptyResult, type Result } from './result.js';

export type PowerShellErrorCode =
  | 'TERMINATING_ERROR'
  | 'EXIT_CODE'
  | 'TIMEOUT'
  | 'ABORTED'
  | 'OUTPUT_REFUSED'
  | 'NOT_STARTED'
  | 'PROCESS_ENDED'
  | 'SESSION_CLOSED';

/** A call that failed. After a terminating error it has that error's id and place. */
export class PowerShellError extends Error {
  override readonly name = 'PowerShellError';
  readonly code: PowerShellErrorCode;
  readonly exitCode: number;
  /** All that arrived before the failure. Not enumerable, so a log of the error leaves it out. */
  declare readonly result: Result;
  /** PowerShell's `FullyQualifiedErrorId`. */
  declare readonly id?: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(
    code: PowerShellErrorCode,
    message: string,
    { result = emptyResult(), ...options }: { result?: Result; cause?: unknown } = {},
  ) {
    super(message, options);
    this.code = code;
    this.exitCode = result.exitCode;
    Object.defineProperty(this, 'result', { value: result });
  }
}

export function notStarted(cause: Error, result = emptyResult()): PowerShellError {
  const message = `PowerShell could not be started: ${cause.message}. Check the option executable.`;
  return new PowerShellError('NOT_STARTED', message, { result, cause });
}

/** The error for a script that ran to its end and failed, if it did. */
export function failureOf(result: Result): PowerShellError | undefined {
  const last = result.errors.at(-1);
  if (last?.isTerminating) {
    const { id, file, line, column } = last;
    const place = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean);
    const message = place.length ? `${last.message} (${place.join(', ')})` : last.message;
    const known = Object.entries({ id, file, line, column }).filter(([, value]) => value);
    const error = new PowerShellError('TERMINATING_ERROR', message, { result });
    return Object.assign(error, Object.fromEntries(known));
  }
  if (result.exitCode === 0) return undefined;
  const errors = result.errors.slice(-5).map(({ message }) => message);
  const said = lastWords([result.consoleText.trim(), ...errors].join('\n'));
  const message = `The script ended with exit code ${result.exitCode}.${said}`;
  return new PowerShellError('EXIT_CODE', message, { result });
}

/** The end of a text, to follow a message. */
export function lastWords(text: string): string {
  const words = text.trim().slice(-2000);
  return words && `\n${words}`;
}
