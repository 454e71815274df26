import type { Explanation, Range } from '@psdata/text';
import type { RuleContext } from './context/context.js';
import type { EvaluatedManifest } from './manifest/evaluate.js';
import { openingOf } from './ranges.js';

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
