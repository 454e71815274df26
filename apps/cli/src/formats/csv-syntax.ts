import type { PSDataError } from '@psdata/text';
import { errorAt } from '@psdata/text/internal';

/** Those that are recognised without being named. */
export const DELIMITERS = [',', ';', '\t', '|'];

/** The source of a pattern for a cell in quotes, which may span lines. */
export const QUOTED_CELL = '"[^"]*(?:""[^"]*)*"';

export function invalidCsv(text: string, offset: number, reason: string): PSDataError {
  return errorAt(text, offset, 'INVALID_INPUT', reason);
}
