import { quoteArgument } from '@psdata/rules';
import { PSDataError } from '@psdata/text';
import { withPlace, type ErrorPlace } from '@psdata/text/internal';
import { stringify } from '../stringify/stringify.js';

/** Among arguments a sign or a cast would start a string, so only these go without parentheses. */
const STANDS_ALONE = /^(['"@${]|\d+(\.\d+)?$)/;

/**
 * A value with its type, as one operand in an expression and one argument in a command.
 * `locate` gives the place of a fault from its path inside the value.
 */
export function formatOperand(value: unknown, locate: (path: string) => ErrorPlace): string {
  let text: string;
  try {
    text = stringify(value, { languageMode: 'full', expandDepth: 0 });
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, locate(error.path ?? '')) : error;
  }
  if (text === "'--%'") return quoteArgument('--%');
  return STANDS_ALONE.test(text) ? text : `(${text})`;
}
