import type { ErrorCode } from './codes.js';
import { explanationOf, messageOf, type Explanation, type Hint } from './hints.js';

/** Where a fault is: in a value, by `path`, or in a text, by `line` and `column`. */
export interface ErrorPlace {
  readonly path?: string | undefined;
  readonly file?: string | undefined;
  readonly offset?: number | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly frame?: string | undefined;
}

/** One thing that a schema objects to. */
export interface SchemaIssue {
  /** In the schema's words. */
  readonly message: string;
  readonly path: string;
  /** Where the value is written or, if it is missing, the table or list that lacks it. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

interface ErrorDetails extends ErrorPlace {
  readonly cause?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

function describePlace({ path, file, line, column }: ErrorPlace): string {
  const parts = [
    file,
    line && `line ${line}${column ? `, column ${column}` : ''}`,
    path === '' ? 'at the root' : path && `at ${path}`,
  ].filter(Boolean);
  return parts.length ? ` (${parts.join(', ')})` : '';
}

function describeIssue(issue: SchemaIssue): string {
  return `\n  ${issue.message}${describePlace(issue)}`;
}

/** The one error that psdata throws for bad input. */
export class PSDataError extends Error {
  override readonly name = 'PSDataError';
  declare readonly code: ErrorCode;
  /** The message without the place. */
  declare readonly reason: string;
  /** The reason without its hints. */
  declare readonly problem: string;
  declare readonly hints: readonly Hint[];
  /** The path of the value at fault; `''` is the root. */
  declare readonly path?: string;
  declare readonly file?: string;
  /** UTF-16 code units from the start of the text. */
  declare readonly offset?: number;
  /** From 1. */
  declare readonly line?: number;
  /** From 1, in UTF-16 code units. */
  declare readonly column?: number;
  /** A short piece of the line, with a caret under the fault. */
  declare readonly frame?: string;
  /** All that a schema objects to, in the order of the text. The error's place is that of the first. */
  declare readonly issues?: readonly SchemaIssue[];

  /** `details` has the place, and the error that led to this one as `cause`. */
  constructor(code: ErrorCode, reason: string | Explanation, details: ErrorDetails = {}) {
    const { cause, ...place } = details;
    const { file, issues } = details;
    const parts = explanationOf(reason);
    const where = issues
      ? describePlace({ file }) + issues.map(describeIssue).join('')
      : describePlace(place);
    super(messageOf(parts) + where, cause === undefined ? {} : { cause });
    Object.assign(this, { code, reason: messageOf(parts) }, parts, place);
  }
}

/** The same fault with more of its place, for a caller that knows what the thrower did not. */
export function withPlace(error: PSDataError, place: ErrorPlace): PSDataError {
  const known = (['path', 'file', 'offset', 'line', 'column', 'frame', 'cause', 'issues'] as const)
    .filter((name) => error[name] !== undefined)
    .map((name): [string, unknown] => [name, error[name]]);
  return new PSDataError(error.code, error, { ...Object.fromEntries(known), ...place });
}

/** What `work` gives, or undefined if it throws a `PSDataError`. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PSDataError) return undefined;
    throw error;
  }
}
