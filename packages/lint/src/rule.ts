import type { Explanation, Range, TextEdit } from '@psdata/text';
import type { RuleContext } from './context/context.js';
import type { ReadFailure } from './context/failures.js';
import type { EvaluatedManifest } from './manifest/evaluate.js';

/** An error stops PowerShell from loading the file, or fails what was asked for, such as a schema. A warning is any other risk. */
export type Severity = 'error' | 'warning';

/** A change to the text that settles a finding. */
export interface Fix {
  /** What it does, as a menu would name it. */
  readonly title: string;
  readonly edit: TextEdit;
  /** True if it has one evident meaning. Any other is a guess, for a person to accept. */
  readonly isSafe: boolean;
}

export interface FindingDetails {
  readonly fix?: Fix | undefined;
  /** For a finding that is more or less grave than its rule's usual ones. */
  readonly severity?: Severity | undefined;
}

/** The reason says what is wrong and what to do. A syntax node or a value serves as the range. */
export type ReportFinding = (
  range: Range,
  reason: string | Explanation,
  details?: FindingDetails,
) => void;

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

/** A longer list of names would fill the screen. */
const MOST_NAMED = 10;

export function someOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

export function isInside(inner: Range, outer: Range | undefined): boolean {
  return outer !== undefined && inner.start >= outer.start && inner.end <= outer.end;
}

export function defineRule<Code extends string>(rule: Rule<Code>): Rule<Code> {
  return rule;
}

export type ManifestContext = RuleContext & { readonly manifest: EvaluatedManifest };

/** A rule that runs only on a module manifest that gives one table. */
export function defineManifestRule<Code extends string>(
  rule: Rule<Code, ManifestContext>,
): Rule<Code> {
  const check: Rule<Code>['check'] = ({ manifest, ...context }, report) => {
    if (!manifest) return;
    // A computed value may have no range of its own.
    rule.check({ ...context, manifest }, (range, ...rest) =>
      report(range.start < 0 ? openingOf(manifest.table) : range, ...rest),
    );
  };
  return { ...rule, check };
}

/** A rule for manifests that runs only with the option `publish`. */
export function definePublishRule<Code extends string>(
  rule: Rule<Code, ManifestContext>,
): Rule<Code> {
  return defineManifestRule({
    ...rule,
    check(context, report) {
      if (context.publish) rule.check(context, report);
    },
  });
}

/** Makes the check that reports the failures of one kind. */
export function reportFailures(kind: ReadFailure['kind']) {
  return (context: RuleContext, report: ReportFinding): void => {
    for (const failure of context.failures)
      if (failure.kind === kind) report(failure.range, failure.reason, { fix: failure.fix });
  };
}
