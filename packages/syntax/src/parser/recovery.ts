import type { Range } from '@psdata/text';
import type { Fault } from '../scanner/fault.js';
import type { Statement } from '../tree/nodes.js';
import type { TokenKind } from '../tree/tokens.js';

/** The state of the parser at the start of an entry or a statement. */
export interface Checkpoint {
  readonly start: number;
  readonly opened: number;
  readonly openOperators: number;
  readonly entries: number;
  readonly statements: number;
  readonly embedding: number;
}

/**
 * What the parser asks in order to go on after a fault. Without one it throws the first, so a
 * program that only reads values does not carry this code. A member is an entry or a statement.
 */
export interface Recovery {
  report(fault: Fault): void;
  /** Whether a member starts here, in the innermost brackets. `first` is their first so far. */
  atMember(closer: number, first: Range | undefined): boolean;
  /** The end of the innermost brackets if `atMember` found them never closed. */
  unclosedEnd(last: Range | undefined): number | undefined;
  /** Throws if the token that ends here has likely run on into later entries. */
  checkToken(kind: TokenKind, start: number): void;
  /** Tells of a finished table or list, which stays in the tree if its member then fails. */
  keep(collection: Statement): void;
  begin(): Checkpoint;
  /**
   * Reports what a member threw, and skips the rest of that member. The result holds the text from
   * `from` on, with `value` if the fault came after one.
   */
  skip(error: unknown, checkpoint: Checkpoint, from: number, value?: Statement): Statement;
}
