// Lists and tables as an edit sees them. They only point into the syntax tree, and hold no text.
import type { Value } from '@psdata/model/internal';
import type { StringDataCall } from '@psdata/reader/internal';
import type { Statement } from '@psdata/syntax';
import type { Range } from '@psdata/text';

/** The root value, an entry or an item. Its range starts at its key, or at a comma that guards it. */
export interface Member extends Range {
  /** The syntax of its value. */
  readonly statement: Statement;
  readonly value: Value;
  /** The root has none. */
  readonly container: Container | undefined;
  /** Among the container's members. */
  readonly index: number;
  /** Of the line that it starts on. */
  readonly indent: string;
  /**
   * Set if it is no child of the container's value, but gives so many children: a list that `@( )`
   * flattens, an `if` with no output or several, or the entry PSTypeName of a custom object.
   */
  readonly flattens?: number | undefined;
}

export type ContainerForm =
  | 'table'
  /** The lines of a ConvertFrom-StringData block. */
  | 'strings'
  /** `@( )`, `$( )`, `(a, b)` and `a, b`. */
  | 'array'
  | 'subexpression'
  | 'parentheses'
  | 'bare'
  /** `[string[]]'a'`, which is a list by its cast alone. */
  | 'cast'
  /** The several outputs of a whole file. Only what is inside them can be edited. */
  | 'script';

/** A list or a table whose members are written out. Its range is what lies between its brackets. */
export interface Container extends Range {
  readonly form: ContainerForm;
  /** The member whose value it is. */
  readonly holder: Member;
  readonly members: readonly Member[];
  /** How many lists and tables are around its members, itself included. */
  readonly depth: number;
  /** A data section allows only the restricted language. */
  readonly inDataSection: boolean;
  /** For the form `strings`. */
  readonly stringData?: StringDataCall | undefined;
}

/** From the end of the member before, or from the opening bracket. */
export function rangeBefore({ container, index, start }: Member): Range {
  return { start: container?.members[index - 1]?.end ?? container?.start ?? start, end: start };
}

/** Up to the next member, the closing bracket or the end of the text. */
export function rangeAfter({ container, index, end }: Member): Range {
  return { start: end, end: container?.members[index + 1]?.start ?? container?.end ?? Infinity };
}

/** The `Key = ` of an entry, or the comma that guards an item. */
export function headOf(text: string, { start, statement }: Member): string {
  return text.slice(start, statement.start);
}

export function textOf(text: string, { start, end }: Range): string {
  return text.slice(start, end);
}
