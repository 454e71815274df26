import { pathText, type PathStep } from '@psdata/model/internal';
import { errorAt, PSDataError, type Explanation } from '@psdata/text';
import { explain } from '@psdata/text/internal';

/** For a text that is not valid in its format. `cause` is the error of the format's library. */
export function invalidInput(
  text: string,
  offset: number,
  reason: string | Explanation,
  cause?: unknown,
): PSDataError {
  const fault = new PSDataError('INVALID_INPUT', reason, { cause });
  return errorAt(text, offset, fault.code, fault);
}

/** For a value that a format cannot hold. `steps` lead to it from the root. */
export function unsupported(reason: string | Explanation, steps: readonly PathStep[]): PSDataError {
  return new PSDataError('UNSUPPORTED_VALUE', reason, { path: pathText(steps) });
}

/** Explains a fault in text that would be valid in another format, and advises that format. */
export function suggestFormat(problem: string, format: string): Explanation {
  const text = `To read it as it is, use the format '${format}'.`;
  return explain(problem, { kind: 'name-format', subject: format, text });
}

/** What comes along when a text is copied from a web page or a chat, by how it starts. */
export const PASTING_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^```/, 'This is a Markdown fence. Remove the lines of backticks.'],
  [
    /^(?![ \t\r\n])[\s\p{Cf}]/u,
    'This is an invisible character, such as a no-break space. Replace it with a space.',
  ],
];
