import type { Explanation, HintKind, Range } from '@psdata/text';
import { frameOf, messageFields, withoutSecretAt } from '@psdata/text/internal';
import type { RuleContext } from './context/context.js';
import type { CheckCode } from './registry.js';
import type { Fix, Severity } from './rule.js';

/** One finding of `check`. If its message advises an option, it also has `problem` and `hints`. */
export interface Diagnostic extends Partial<Explanation> {
  /** The `file` option, if it was given. */
  readonly file?: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
  /** UTF-16 code units from the start of the text. */
  readonly offset: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** Just past the last character. It equals `offset` where there is no text to point at. */
  readonly endOffset: number;
  readonly severity: Severity;
  readonly code: CheckCode;
  /** What is wrong and what to do, on one line. */
  readonly message: string;
  /** A short piece of the line, with a caret under the fault. Only with the option `frames`. */
  readonly frame?: string;
  readonly fix?: Fix;
}

export interface Finding extends Pick<Diagnostic, 'code' | 'severity'> {
  readonly range: Range;
  readonly reason: string | Explanation;
  readonly fix: Fix | undefined;
}

/** The reader has other hints too, about options that `check` does not have. */
const HINTS: readonly HintKind[] = ['raise-max-depth', 'raise-max-size', 'name-encoding'];

export function diagnosticOf(
  { file, text, lines }: RuleContext,
  { severity, code, range: { start, end }, reason, fix }: Finding,
  hasFrame: boolean,
): Diagnostic {
  const { problem, hints } = withoutSecretAt(text, start, reason);
  const position = lines.positionAt(start);
  const { line: endLine, column: endColumn } = lines.positionAt(end);
  return {
    ...(file !== undefined && { file }),
    ...position,
    offset: start,
    endLine,
    endColumn,
    endOffset: end,
    severity,
    code,
    ...messageFields({ problem, hints: hints.filter(({ kind }) => HINTS.includes(kind)) }),
    ...(hasFrame && { frame: frameOf(text, start, position) }),
    ...(fix && { fix }),
  };
}
