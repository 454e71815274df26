import type { PlainValue, PSNode } from '@psdata/model';

/** An error that PowerShell reported. */
export interface ErrorRecord {
  readonly message: string;
  /** Its `FullyQualifiedErrorId`. */
  readonly id: string;
  /** Such as `ObjectNotFound`. */
  readonly category: string;
  /** Whether it ended the script. */
  readonly isTerminating: boolean;
  /** Undefined in a script that was given as text. */
  readonly file: string | undefined;
  /** From 1. */
  readonly line: number | undefined;
  /** From 1. */
  readonly column: number | undefined;
  /** The PowerShell calls that led to it, innermost first. */
  readonly scriptStackTrace: string;
}

/** What Write-Progress reports. */
export interface Progress {
  readonly id: number;
  readonly parentId: number | undefined;
  readonly activity: string;
  readonly status: string;
  readonly currentOperation: string | undefined;
  readonly percentComplete: number | undefined;
  readonly secondsRemaining: number | undefined;
  readonly isCompleted: boolean;
}

export type MessageStream = 'error' | 'warning' | 'verbose' | 'debug' | 'information';

export interface Result<T = PlainValue> {
  /** One item for each object that the script wrote. */
  readonly output: T[];
  /** The same objects with their .NET types. Not enumerable. */
  readonly nodes: PSNode[];
  /** An error that ended the script is the last. */
  readonly errors: ErrorRecord[];
  readonly warnings: string[];
  readonly verbose: string[];
  readonly debug: string[];
  /** From Write-Information and Write-Host. */
  readonly information: string[];
  /** The end of what was printed past PowerShell's streams, as by `[Console]::WriteLine`. */
  readonly consoleText: string;
  readonly exitCode: number;
}

export function emptyResult(): Result {
  const result = {
    output: [],
    nodes: [],
    errors: [],
    warnings: [],
    verbose: [],
    debug: [],
    information: [],
    consoleText: '',
    exitCode: 1,
  };
  // A log of the result should not show the output twice.
  return Object.defineProperty(result, 'nodes', { enumerable: false });
}
