import type { PowerShellVersion } from '@psdata/rules';
import type { ErrorCode, Explanation, Range } from '@psdata/text';
import type { Script } from './nodes.js';
import type { Token, Tokens } from './tokens.js';

/** One mistake in a text. Its range is empty where something is missing. Some have hints. */
export interface SyntaxDiagnostic extends Range, Partial<Explanation> {
  readonly code: ErrorCode;
  /** What is wrong and what to do, on one line. */
  readonly message: string;
  /** The bracket or quote that is likely at fault, if that shows only here, at another place. */
  readonly cause?: SyntaxDiagnostic;
}

/** A text with its nodes. That is all that evaluation needs. */
export interface ParsedText {
  readonly text: string;
  readonly root: Script;
}

export interface SyntaxTree extends ParsedText {
  /** The PowerShell whose rules were applied. */
  readonly version: PowerShellVersion;
  /** They cover the whole text, in order, with no gap and no overlap. */
  readonly tokens: readonly Token[];
  /** The first is the one that the reader throws. The others are in the order of the text. */
  readonly diagnostics: readonly SyntaxDiagnostic[];
}

/** A `SyntaxTree` whose tokens need not be an array. */
export interface TokenizedText extends Omit<SyntaxTree, 'tokens'> {
  readonly tokens: Tokens;
}
