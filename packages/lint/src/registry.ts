import type { Rule, Severity } from './rule.js';
import * as rules from './rules/index.js';

export const CHECK_CODES = Object.values(rules).map(({ code }) => code);

/** A code keeps its meaning; the message may be reworded. */
export type CheckCode = (typeof CHECK_CODES)[number];

/** In the order of their findings at one place: errors first, then by code. */
export const RULES = Object.values<Rule<CheckCode>>(rules).sort((a, b) =>
  a.severity + a.code < b.severity + b.code ? -1 : 1,
);

export interface RuleInfo {
  readonly code: CheckCode;
  /** Its usual severity. */
  readonly severity: Severity;
  /** What it finds, in a few words. */
  readonly description: string;
}

/** Every rule of `check`. */
export const checkRules: readonly RuleInfo[] = RULES.map(({ code, severity, description }) => ({
  code,
  severity,
  description,
}));
