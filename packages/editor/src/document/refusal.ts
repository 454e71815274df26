import { PSDataError } from '@psdata/text';

/** The error for an edit that cannot be made. The caller adds its path. */
export function refusal(reason: string, cause?: PSDataError): PSDataError {
  return new PSDataError('INVALID_EDIT', reason, { cause });
}
