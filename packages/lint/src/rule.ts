import type { Explanation, Range } from '@psdata/text';
import type { RuleContext } from './context/context.js';
import type { ReadFailure } from './context/failures.js';
import type { EvaluatedManifest } from './manifest/evaluate.js';

/** An error is a fault that stops PowerShell from loading the file. A warning is any other risk. */
export type Severity = 'error' | 'warning';

/** The reason says what is wrong and what to do. A syntax node or a value serves as the range. */
export type ReportFinding = (range: Range, reason: string | Explanation) => void;

export interface Rule<Code extends string, Subject = RuleContext> {
  readonly code: Code;
  readonly severity: Severity;
  /** What it finds, in a few words. */
  readonly description: string;
  readonly check: (subject: Subject, report: ReportFinding) => void;
}

/** For a finding about the file as a whole. */
export const FILE_START: Range = { start: 0, end: 0 };

/** The `@{` of a table. A finding about all of it would otherwise mark every line. */
export function openingOf({ start }: Range): Range {
  return start < 0 ? FILE_START : { start, end: start + 2 };
}

export function isInside(inner: Range, outer: Range | undefined): boolean {
  return outer !== undefined && inner.start >= outer.start && inner.end <= outer.end;
}

export function defineRule<Code extends string>(rule: Rule<Code>): Rule<Code> {
  return rule;
}

/** A rule that runs only on a module manifest that gives one table. */
export function defineManifestRule<Code extends string>(
  rule: Rule<Code, RuleContext & { readonly manifest: EvaluatedManifest }>,
): Rule<Code> {
  const check: Rule<Code>['check'] = ({ manifest, ...context }, report) => {
    if (!manifest) return;
    // A computed value may have no range of its own.
    rule.check({ ...context, manifest }, (range, reason) =>
      report(range.start < 0 ? openingOf(manifest.table) : range, reason),
    );
  };
  return { ...rule, check };
}

/** Makes the check that reports the failures of one kind. */
export function reportFailures(kind: ReadFailure['kind']) {
  return (context: RuleContext, report: ReportFinding): void => {
    for (const failure of context.failures)
      if (failure.kind === kind) report(failure.range, failure.reason);
  };
}
