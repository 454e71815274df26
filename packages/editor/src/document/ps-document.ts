import type { Path, PlainValue, PSNode } from '@psdata/model';

export interface AppendOptions {
  /**
   * Make the list if its key is missing. A key that is commented out, or one of a module manifest's
   * lists, is made without this.
   * @defaultValue false
   */
  readonly create?: boolean | undefined;
  /**
   * Leave a list alone that has the item already. Case is ignored, as PowerShell ignores it.
   * @defaultValue false
   */
  readonly unique?: boolean | undefined;
}

/**
 * PowerShell data that can be edited in place. An edit changes all the nodes that its path matches
 * and no other text, or it throws a `PSDataError` and changes nothing.
 */
export interface PSDocument {
  /** The plain value at a path, or an array of them if several match. No match is an error. */
  get(path: Path): PlainValue;
  /** The matching nodes, with ranges in the current text. After an edit, this reads all of it again. */
  select(path: Path): PSNode[];
  /** Replaces each match. If there is none, the keys that the path ends with are added. */
  set(path: Path, value: unknown): void;
  /** Adds one item to each matching list. A lone value becomes a list of two. */
  append(path: Path, value: unknown, options?: AppendOptions): void;
  /** Removes each matching entry or item. */
  delete(path: Path): void;
  /** The current text. It starts with a BOM only if the input was a string that did. */
  toString(): string;
  /** The text in the input's encoding, after reading it again to check that it holds the edits. */
  toBytes(): Uint8Array;
}
