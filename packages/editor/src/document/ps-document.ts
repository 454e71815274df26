import type { MergeOptions, Path, PlainValue, PSNode, SortOptions } from '@psdata/model';
import type { TextEdit } from '@psdata/text';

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
 * and no other text, or it throws a `PSDataError` and changes nothing. It returns the text edits
 * that it made, with offsets in the text before it.
 */
export interface PSDocument {
  /** The plain value at a path, or an array of them if several match. No match is an error. */
  get<T = PlainValue>(path: Path): T;
  // `ReturnType<PSDocument['get']>` goes by the last signature.
  get(path: Path): PlainValue;
  /** The plain value of each match, however many there are. */
  getAll<T = PlainValue>(path: Path): T[];
  /** Whether the path matches anything. */
  has(path: Path): boolean;
  /** The comments above and beside the one match, without their marks, a line each. */
  getComment(path: Path): string | undefined;
  /** The matching nodes, with ranges in the current text. */
  select(path: Path): PSNode[];
  /** Replaces each match. If there is none, the keys that the path ends with are added. */
  set(path: Path, value: unknown): TextEdit[];
  /** Adds one item to each matching list. A lone value becomes a list of two. */
  append(path: Path, value: unknown, options?: AppendOptions): TextEdit[];
  /** Removes each matching entry or item. */
  delete(path: Path): TextEdit[];
  /** Gives each matching entry another key. It keeps its place, its value and its comments. */
  rename(path: Path, name: string): TextEdit[];
  /** Replaces the comments above and beside each match. `null` or `''` removes them. */
  setComment(path: Path, comment: string | null | undefined): TextEdit[];
  /**
   * Lays a plain value, a node or another document over this one, as the model's `merge` does.
   * What comes from a document keeps its spelling, and new members bring their comments.
   */
  merge(layer: unknown, options?: MergeOptions): TextEdit[];
  /** Sorts the keys at and below each match, by default the root. Comments move with their members. */
  sort(path?: Path, options?: SortOptions): TextEdit[];
  /** The current text. It starts with a BOM only if the input was a string that did. */
  toString(): string;
  /** The text in the input's encoding. */
  toBytes(): Uint8Array;
}
