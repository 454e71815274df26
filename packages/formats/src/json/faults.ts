import { printParseErrorCode, type ParseErrorCode } from '#jsonc-parser';
import type { Explanation } from '@psdata/text';
import { PASTING_MISTAKES, suggestFormat } from '../shared/errors.js';

const REASONS: Readonly<Record<string, string | Explanation>> = {
  InvalidSymbol: 'This is not JSON. Keys and text need straight double quotes.',
  PropertyNameExpected: 'A key in double quotes is expected here.',
  ValueExpected: 'A JSON value is expected here.',
  ColonExpected: 'A colon is missing after the key.',
  CommaExpected: 'A comma is missing before this.',
  EndOfFileExpected: suggestFormat(
    'There is more after the JSON value, as in JSON Lines.',
    'jsonl',
  ),
  UnexpectedEndOfComment: 'This comment is never closed. End it with */.',
  UnexpectedEndOfString: 'This string is not closed on its line. Write a line break as \\n.',
  UnexpectedEndOfNumber: 'This number is cut short.',
  InvalidUnicode:
    'In this string, \\u is not followed by four hex digits. Write a backslash as \\\\.',
  InvalidEscapeCharacter: 'This string has an unknown escape. Write a backslash as \\\\.',
  InvalidCharacter: 'This string holds a control character. Write a tab as \\t.',
};

/** What people put in JSON by mistake, by how it starts. */
const COMMON_MISTAKES: readonly (readonly [RegExp, string | Explanation])[] = [
  [
    /^(NaN|-?Infinity)\b/,
    suggestFormat('NaN and Infinity are not JSON. Write null or a string.', 'yaml'),
  ],
  [/^\$?(true|false|null|none)\b(?!\s*:)/i, 'JSON spells its constants true, false and null.'],
  [/^@[{(]/, suggestFormat('This is PowerShell data, not JSON.', 'psd1')],
  ...PASTING_MISTAKES,
];

/** Why the text cannot be read at this offset, and what to do. */
export function explainFault(
  code: ParseErrorCode,
  json: string,
  offset: number,
): string | Explanation {
  const name = printParseErrorCode(code);
  const around = json.slice(Math.max(0, offset - 2), offset + 1);
  if (name.endsWith('Expected') && /(^|\D)0\d$/.test(around)) {
    return 'A JSON number cannot start with 0. Put it in quotes to keep the zeros.';
  }
  const rest = name === 'InvalidSymbol' ? json.slice(offset) : '';
  return (
    COMMON_MISTAKES.find(([start]) => start.test(rest))?.[1] ?? REASONS[name] ?? 'This is not JSON.'
  );
}
