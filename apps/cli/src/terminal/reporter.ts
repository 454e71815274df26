import { PSDataError, type ErrorCode } from '@psdata/text';
import { Failure, UsageError } from './failures.js';
import { wordMessage } from './hints.js';
import { hasColors, type Io, type OutputStream } from './io.js';

const EXIT_FAULT = 1;
export const EXIT_USAGE = 2;
/** EX_SOFTWARE in sysexits.h. */
const EXIT_BUG = 70;

export interface Message {
  readonly severity: 'error' | 'warning' | 'notice';
  readonly message: string;
  readonly code?: string | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly endLine?: number | undefined;
  readonly endColumn?: number | undefined;
  readonly frame?: string | undefined;
}

/** Prints a warning. It also serves as the `onWarning` of the libraries. */
export type Warn = (warning: { readonly message: string }) => void;

const USAGE_CODES: readonly ErrorCode[] = ['INVALID_OPTION', 'INVALID_PATH'];
const SEVERITY_COLORS = { error: 31, warning: 33, notice: 36 };

/** The system refused something, or a text outgrew the longest string that Node can hold. */
function isLimitOfMachine(error: NodeJS.ErrnoException): boolean {
  return error.syscall !== undefined || /string (length|longer than)/.test(error.message);
}

/** Undefined for what no input, command line or machine should be able to cause. */
function describeError(
  error: unknown,
  flags: readonly string[],
): Omit<Message, 'severity'> | undefined {
  if (error instanceof PSDataError) {
    const { code, file, line, column, frame, path } = error;
    const place = path === undefined ? '' : ` (at ${path || 'the root'})`;
    return { message: wordMessage(error, flags) + place, code, file, line, column, frame };
  }
  if (error instanceof Failure || error instanceof UsageError) return { message: error.message };
  const isExpected = error instanceof Error && isLimitOfMachine(error);
  return isExpected ? { message: `Could not finish: ${error.message}` } : undefined;
}

/** Prints the messages of one run and keeps its exit code. */
export class Reporter {
  exitCode = 0;
  /** The flags of the command that runs, such as `--var`. No message advises any other. */
  flags: readonly string[] = [];
  /** Another way to word every message, for a program that reads the output. */
  layout: ((message: Message) => string) | undefined;
  readonly #io: Io;
  /** A faulty settings file gives the same error for each file under it. */
  readonly #reported = new Set<unknown>();

  constructor(io: Io) {
    this.#io = io;
  }

  /** In the form that editors and CI logs link to: `file:line:column: severity: message`. */
  print(output: OutputStream, whole: Message): void {
    if (this.layout) {
      output.write(this.layout(whole));
      return;
    }
    const { severity, message, code, file, line, column, frame } = whole;
    const colored = hasColors(output, this.#io.env);
    const label = colored ? `\x1b[${SEVERITY_COLORS[severity]}m${severity}\x1b[39m` : severity;
    const place = [file, line, column].filter((part) => part !== undefined).join(':');
    const head = `${place && `${place}: `}${label}: ${message}${code ? ` [${code}]` : ''}`;
    output.write(frame ? `${head}\n${frame}\n` : `${head}\n`);
  }

  warn(message: string, file?: string): void {
    this.print(this.#io.stderr, { severity: 'warning', message, file });
  }

  warningsFor(file?: string): Warn {
    return (warning) => this.warn(wordMessage(warning, this.flags), file);
  }

  fail(exitCode = EXIT_FAULT): void {
    this.exitCode = Math.max(this.exitCode, exitCode);
  }

  error(error: unknown, file?: string): void {
    if (this.#reported.has(error)) return;
    this.#reported.add(error);
    const described = describeError(error, this.flags);
    if (!described) {
      const message = 'This is a bug in psdata, not a fault of the data. Please report it.';
      const frame = (error instanceof Error && error.stack) || String(error);
      this.print(this.#io.stderr, { severity: 'error', message, file, frame });
      this.fail(EXIT_BUG);
      return;
    }
    const isInData = error instanceof PSDataError && !USAGE_CODES.includes(error.code);
    const isUsage = error instanceof PSDataError ? !isInData : error instanceof UsageError;
    this.print(this.#io.stderr, {
      ...described,
      severity: 'error',
      file: isInData ? (described.file ?? file) : undefined,
    });
    this.fail(isUsage ? EXIT_USAGE : EXIT_FAULT);
  }
}
