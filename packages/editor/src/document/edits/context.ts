import type { Value } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import type { SyntaxTree } from '@psdata/syntax';
import type { Warning } from '@psdata/text';
import type { FileStyle } from '../layout/style.js';
import type { Outline } from '../outline/outline.js';
import type { Original } from '../rendering/original.js';

/** What one edit works with. */
export interface EditContext {
  readonly tree: SyntaxTree;
  readonly outline: Outline;
  readonly options: ParseNodeOptions;
  readonly style: FileStyle;
  readonly encoding: string;
  /** The value was given as a node, so even its plain types are meant. */
  readonly isTyped: boolean;
  /** How another document writes a value that is taken from it. */
  readonly originalOf?: ((value: Value) => Original | undefined) | undefined;
  /** To be given once the edit is made. */
  readonly warnings: Warning[];
}
