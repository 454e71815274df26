/** What has arrived of a text and has not been used up. */
export interface TextWindow {
  readonly text: string;
  /** Whether nothing more will come. */
  readonly isEnd: boolean;
}

/**
 * Emits the records that are whole, and returns how many characters it is done with. The others
 * come again, with more after them. A fault is placed as if `text` were all of the input.
 */
export type RecordReader<T> = (window: TextWindow, emit: (record: T) => void) => number;

/** The records of a text that is whole. */
export function allRecords<T>(text: string, read: RecordReader<T>): T[] {
  const records: T[] = [];
  read({ text, isEnd: true }, (record) => records.push(record));
  return records;
}
