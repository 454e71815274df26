import { PSDataError, type ErrorCode, type Explanation } from '@psdata/text';
import { placeOf, withPlace } from '@psdata/text/internal';

/** A fault that knows only its offset. `locating` adds the rest of its place. */
export function fault(code: ErrorCode, offset: number, reason: string | Explanation): PSDataError {
  return new PSDataError(code, reason, { offset });
}

export function invalid(offset: number, reason: string): PSDataError {
  return fault('INVALID_CLIXML', offset, reason);
}

/** Runs work on a text, and gives what it throws a line, a column and a frame. */
export function locating<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PSDataError) || error.offset === undefined) throw error;
    const { frame, ...place } = placeOf(text, error.offset);
    // A frame could show a SecureString, and a damaged one has no sure ends to mask between.
    throw withPlace(error, /\bSS\b/.test(text) ? place : { ...place, frame });
  }
}
