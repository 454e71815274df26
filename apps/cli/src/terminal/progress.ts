import type { Io, OutputStream } from './io.js';

const DELAY_MILLISECONDS = 1000;
const INTERVAL_MILLISECONDS = 100;
/** An input of this size that is worked on as a whole takes about a second. */
const SLOW_SIZE = 32 * 2 ** 20;
const ERASE_LINE = '\r\x1b[K';
const LINE_FEED = 0x0a;

function megabytes(size: number): string {
  return `${Math.round(size / 2 ** 20).toLocaleString('en-US')} MB`;
}

/** A line on a terminal that says how far slow work has come. It is gone before anything else is printed. */
export class Progress {
  /** Print through this, so that the line is erased first. */
  readonly io: Io;
  readonly #stderr: OutputStream;
  #nextTime = performance.now() + DELAY_MILLISECONDS;
  #isShown = false;
  #isAtLineStart = true;

  constructor(io: Io) {
    this.#stderr = io.stderr;
    this.io = { ...io, stdout: this.#erasing(io.stdout), stderr: this.#erasing(io.stderr) };
  }

  /** How much of an input has been read. A pipe has no `size`. */
  reading(name: string, done: number, size: number | undefined, pass: number): void {
    this.#update(() => {
      const amount = size ? `${Math.floor((100 * done) / size)}%` : megabytes(done);
      return `${pass > 1 ? `Pass ${pass}: read` : 'Read'} ${amount} of ${name}`;
    });
  }

  /** Goes through the files of a command, and counts them. */
  *counting<File>(files: readonly File[]): Generator<File> {
    for (const [index, file] of files.entries()) {
      this.#update(() => `File ${index + 1} of ${files.length}`);
      yield file;
    }
  }

  /** Before one long step, during which the line cannot change. */
  working(name: string, size: number): void {
    if (size >= SLOW_SIZE) this.#show(() => `Working on ${megabytes(size)} from ${name}`);
  }

  erase(): void {
    if (this.#isShown) this.#stderr.write(ERASE_LINE);
    this.#isShown = false;
  }

  /** `describe` is called only when the line is due. */
  #update(describe: () => string): void {
    if (performance.now() >= this.#nextTime) this.#show(describe);
  }

  #show(describe: () => string): void {
    this.#nextTime = performance.now() + INTERVAL_MILLISECONDS;
    const { isTerminal, columns = 80 } = this.#stderr;
    if (!isTerminal || this.io.env.TERM === 'dumb' || !this.#isAtLineStart) return;
    // A line that wraps could not be erased. A character outside ASCII may be two columns wide.
    const line = describe().replace(/[^ -~]/g, '?');
    this.#stderr.write(ERASE_LINE + line.slice(0, columns - 1));
    this.#isShown = true;
  }

  #erasing(output: OutputStream): OutputStream {
    const write = (data: string | Uint8Array): void => {
      if (data.length > 0 && output.isTerminal) {
        this.erase();
        this.#isAtLineStart = data.at(-1) === '\n' || data.at(-1) === LINE_FEED;
      }
      output.write(data);
    };
    return Object.create(output, { write: { value: write } }) as OutputStream;
  }
}
