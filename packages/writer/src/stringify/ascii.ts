import { isAscii } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';

/** For what is written without quotes, and so without escapes. `subject` says what the text is. */
export function requireAscii(text: string, subject: string): void {
  if (isAscii(text)) return;
  const reason = `There is no ASCII spelling for ${subject} with other characters. Change it, or write UTF-8.`;
  throw new PSDataError('UNSUPPORTED_VALUE', reason);
}
