import { childrenOf, type Value } from '@psdata/model/internal';
import type { PowerShellVersion } from '@psdata/rules';
import type { Statement } from '@psdata/syntax';
import { PSDataError, type ErrorCode, type Explanation, type Range } from '@psdata/text';
import { depthError, tooLarge } from '@psdata/text/internal';
import type { ReaderSettings } from '../options.js';

/** What a statement of a list gave: the value before it was unrolled, and how many items that made. */
export interface Contribution {
  readonly value: Value | undefined;
  readonly count: number;
}

/** The state of one evaluation. */
export class Scope {
  readonly text: string;
  readonly settings: ReaderSettings;
  readonly version: PowerShellVersion;
  /** By folded name. Undefined is a variable whose assignment could not be evaluated. */
  readonly variables = new Map<string, Value | undefined>();
  /** The full names of the types that were met, by their spelling. */
  readonly types = new Map<string, string>();
  /** Where the current operation is written. Errors get their place from it. */
  at = 0;
  /** Filled in for a caller that wants to know which statement gave which items. */
  contributions: Map<Statement, Contribution> | undefined;
  #spent = 0;

  constructor(text: string, settings: ReaderSettings) {
    this.text = text;
    this.settings = settings;
    this.version = settings.version;
  }

  /** Called before memory is taken. */
  readonly spend = (bytes: number): void => {
    const { maxSize } = this.settings;
    if ((this.#spent += bytes) <= maxSize) return;
    throw new PSDataError('MAX_SIZE', tooLarge('The data would grow larger', maxSize));
  };

  fault(where: Range, code: ErrorCode, reason: string | Explanation): PSDataError {
    this.at = where.start;
    return new PSDataError(code, reason);
  }

  checkDepth(value: Value, depth = 0): void {
    if (value.kind === 'leaf') return;
    if (depth >= this.settings.maxDepth) {
      if (value.start >= 0) this.at = value.start;
      throw depthError(this.settings.maxDepth);
    }
    for (const child of childrenOf(value)) this.checkDepth(child, depth + 1);
    if (value.kind === 'map') for (const key of value.keys) this.checkDepth(key, depth + 1);
  }
}
