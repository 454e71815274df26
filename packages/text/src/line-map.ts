import { PSDataError } from './errors/error.js';

/** Both count from 1. A column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The line at every so many characters is remembered, so the map stays small for any text. */
const CHECKPOINT_GAP = 1024;

function requireThat(isMet: boolean, reason: string): void {
  if (!isMet) throw new PSDataError('INVALID_OPTION', reason);
}

interface Line {
  readonly number: number;
  readonly start: number;
}

/**
 * Converts between offsets and positions, and reads no more of the text than it is asked about.
 * LF, CR and CRLF end a line. A BOM takes no column.
 */
export class LineMap {
  readonly #text: string;
  readonly #checkpoints: Line[];

  constructor(text: string) {
    requireThat(typeof text === 'string', 'A LineMap is made of a string.');
    this.#text = text;
    this.#checkpoints = [{ number: 1, start: text.startsWith('\ufeff') ? 1 : 0 }];
  }

  /** An offset outside the text counts as its nearest end. */
  positionAt(offset: number): Position {
    requireThat(Number.isInteger(offset), 'An offset is a whole number.');
    const inside = Math.max(0, Math.min(offset, this.#text.length));
    const nearest = Math.min(Math.floor(inside / CHECKPOINT_GAP), this.#checkpoints.length - 1);
    const { number, start } = this.#scan(nearest, inside, Infinity);
    return { line: number, column: Math.max(1, inside - start + 1) };
  }

  /** A column past the end of its line counts as that end, and a line past the last as the text's. */
  offsetAt({ line, column }: Position): number {
    requireThat([line, column].every(Number.isInteger), 'A position is { line, column }.');
    const text = this.#text;
    const nearest = this.#checkpoints.findLastIndex(({ number }) => number <= line);
    const { number, start } = this.#scan(Math.max(0, nearest), text.length, line);
    if (number < line) return text.length;
    return start + text.slice(start, start + Math.max(0, column - 1)).search(/[\r\n]|$/);
  }

  /** Reads on from a checkpoint, up to an offset or a line, and gives the line that it is on then. */
  #scan(checkpoint: number, offset: number, line: number): Line {
    const [text, checkpoints] = [this.#text, this.#checkpoints];
    let { number, start } = checkpoints[checkpoint] as Line;
    for (let index = checkpoint * CHECKPOINT_GAP; index < offset && number < line;) {
      const code = text.charCodeAt(index++);
      if (code === 0x0a || (code === 0x0d && text.charCodeAt(index) !== 0x0a)) {
        number++;
        start = index;
      }
      if (index === checkpoints.length * CHECKPOINT_GAP) checkpoints.push({ number, start });
    }
    return { number, start };
  }
}

/** Where a text ends that starts at `start`. Far quicker than a `LineMap` of a text that is read once. */
export function positionAfter(start: Position, text: string): Position {
  let { line } = start;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
  for (let at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1))
    if (text[at + 1] !== '\n') line++;
  if (line === start.line) return { line, column: start.column + text.length };
  let lineStart = text.length;
  while (!'\r\n'.includes(text.charAt(lineStart - 1))) lineStart--;
  return { line, column: text.length - lineStart + 1 };
}
