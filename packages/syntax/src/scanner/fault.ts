import type { ErrorCode, Explanation, Range } from '@psdata/text';

/** A mistake as the parser finds it. Only one that reaches the user gets a line and a frame. */
export interface Fault {
  readonly code: ErrorCode;
  readonly reason: string | Explanation;
  readonly start: number;
  /** Without one, the fault ends with the token that it starts in. */
  readonly end?: number;
  readonly cause?: Fault | undefined;
}

export function faultAt(code: ErrorCode, reason: Fault['reason'], where: number | Range): Fault {
  return typeof where === 'number'
    ? { code, reason, start: where }
    : { code, reason, start: where.start, end: where.end };
}

/** Unwinds the parser to the nearest entry or statement, or ends the parse if none recovers. */
export class ParseError extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.code);
    this.fault = fault;
  }
}
