/** What has arrived of a text and has not been used up. */
export interface TextWindow {
  readonly text: string;
  /** Whether nothing more will come. */
  readonly isEnd: boolean;
  /** The number of the line on which `text` starts. */
  readonly line: number;
}

/**
 * Emits the records that are whole, and returns how many characters it is done with. The others
 * come again, with more after them. A fault is placed as if `text` were all of the input.
 */
export type RecordReader<T> = (window: TextWindow, emit: (record: T) => void) => number;
