import { applyEdits, type TextEdit } from '@psdata/text';
import { narrowEdit } from '@psdata/text/internal';

/** A point in the recording. */
export interface Mark {
  readonly copied: number;
  readonly editCount: number;
}

/** Goes through a text from left to right. What is not copied as it stands becomes an edit. */
export class EditRecorder {
  readonly text: string;
  /** How far the text has been read. Moving it on drops what is passed. */
  position = 0;
  readonly #edits: TextEdit[] = [];
  /** The end of what was last copied, and what has been inserted since. */
  #copied = 0;
  #inserted = '';

  constructor(text: string) {
    this.text = text;
  }

  insert(text: string): void {
    this.#inserted += text;
  }

  /** Keeps the text up to `end` as it is. */
  copyTo(end: number): void {
    const edit = { start: this.#copied, end: this.position, text: this.#inserted };
    if (this.text.slice(edit.start, edit.end) !== edit.text)
      this.#edits.push(...narrowEdit(this.text, edit));
    this.#copied = this.position = end;
    this.#inserted = '';
  }

  /** Puts `text` in the place of the text up to `end`. */
  replace(end: number, text: string): void {
    this.insert(text);
    this.position = end;
  }

  /** Adds spaces at an offset that has been passed. */
  pad(offset: number, width: number): void {
    if (width > 0) this.#edits.push({ start: offset, end: offset, text: ' '.repeat(width) });
  }

  mark(): Mark {
    return { copied: this.#copied, editCount: this.#edits.length };
  }

  /** The new text from the last copy before a mark up to here. */
  textSince({ copied, editCount }: Mark): string {
    const edits = this.#edits
      .slice(editCount)
      .filter(({ start }) => start >= copied)
      .map(({ start, end, text }) => ({ start: start - copied, end: end - copied, text }));
    return applyEdits(this.text.slice(copied, this.#copied), edits) + this.#inserted;
  }

  /** In the order of the text. */
  finish(): TextEdit[] {
    this.copyTo(this.text.length);
    return this.#edits.sort((a, b) => a.start - b.start || a.end - b.end);
  }
}
