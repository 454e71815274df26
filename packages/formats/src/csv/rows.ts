// Where rows end. csv-parse cannot tell: it counts bytes, and takes a text that is cut for a fault.
import type { TextWindow } from '@psdata/text/internal';
import { isDirective } from './log.js';
import type { RowText } from './syntax.js';

const QUOTE = 0x22;
const LINE_END = /[\r\n]/g;

function lineEndAfter(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** Whether there is nothing but padding between the start of a cell and `offset`. */
function startsCell(line: string, offset: number, delimiters: string): boolean {
  for (let index = offset - 1; index >= 0; index--) {
    const character = line.charAt(index);
    if (delimiters.includes(character)) return true;
    if (character !== ' ' && character !== '\t') return false;
  }
  return true;
}

/** The offset of the quote that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number): number {
  let quote = text.indexOf('"', opening + 1);
  while (quote >= 0 && text.charCodeAt(quote + 1) === QUOTE) quote = text.indexOf('"', quote + 2);
  return quote;
}

/** The offset of the first line end that is in no quoted cell, or the length of the text. */
function rowEndAfter(text: string, start: number, delimiters: string): number {
  // After a cell that spans lines, this is the offset of its closing quote.
  let lineStart = start;
  nextLine: for (;;) {
    const lineEnd = lineEndAfter(text, lineStart);
    const line = text.slice(lineStart, lineEnd);
    let quote = line.indexOf('"', lineStart === start ? 0 : 1);
    for (; quote >= 0; quote = line.indexOf('"', quote + 1)) {
      if (!startsCell(line, quote, delimiters)) continue;
      const closing = closingQuote(text, lineStart + quote);
      if (closing < 0) return text.length;
      if (closing > lineEnd) {
        lineStart = closing;
        continue nextLine;
      }
      quote = closing - lineStart;
    }
    return lineEnd;
  }
}

/** Finds the whole rows of a window, one after another. Empty lines are none. */
export class RowScanner {
  /** Where the next row starts. */
  offset: number;
  readonly #window: Pick<TextWindow, 'text' | 'isEnd'>;
  readonly #delimiters: string;
  readonly #isLog: boolean;

  /** A quote opens a cell after any character of `delimiters`. */
  constructor(
    window: Pick<TextWindow, 'text' | 'isEnd'>,
    offset: number,
    delimiters: string,
    isLog: boolean,
  ) {
    this.offset = offset;
    this.#window = window;
    this.#delimiters = delimiters;
    this.#isLog = isLog;
  }

  next(): RowText | undefined {
    const { text, isEnd } = this.#window;
    while (this.offset < text.length) {
      const start = this.offset;
      const end =
        this.#isLog && isDirective(text, start)
          ? lineEndAfter(text, start)
          : rowEndAfter(text, start, this.#delimiters);
      // A CR at the end of the window may be half of a line end.
      if (!isEnd && end + (text[end] === '\r' ? 1 : 0) >= text.length) break;
      this.offset = Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
      if (end > start) return { text: text.slice(start, end), start };
    }
    return undefined;
  }
}
