import { decimalToJS } from './decimal.js';
import { isIdentifierPart, isIdentifierStart } from './identifiers.js';
import { DECIMAL, DOUBLE, INT32, INT64 } from './numeric-types.js';
import { hasUnprintable, requireText } from './quoting.js';
import { scanNumber } from './scan-number.js';
import type { PowerShellVersion } from './version.js';

/** What a text means as an unquoted key. */
export type KeyClass =
  | { readonly kind: 'string' }
  | {
      readonly kind: 'number';
      /** The .NET type's name, such as `System.UInt32`. */
      readonly type: string;
      /** A bigint or, for a decimal, a string where a number would lose digits. */
      readonly value: number | bigint | string;
    }
  | { readonly kind: 'invalid'; readonly reason: string };

export interface ClassifyKeyOptions {
  /** @defaultValue `'7'` */
  readonly version?: PowerShellVersion;
}

function describeCharacter(text: string, index: number): string {
  const code = text.codePointAt(index) ?? 0;
  const character = String.fromCodePoint(code);
  if (character === ' ') return 'a space';
  const hex = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  if (hasUnprintable(character) || /[\s\p{Cf}\p{M}]/u.test(character)) return hex;
  return code < 0x80 ? `"${character}"` : `"${character}" (${hex})`;
}

function whyNotAName(text: string, version: PowerShellVersion): string | undefined {
  if (text === '') return 'a key without quotes cannot be empty';
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isIdentifierPart(code, version)) continue;
    const character = describeCharacter(text, index);
    return isIdentifierPart(code, '7')
      ? `${character} is newer than the Unicode tables that 5.1 may have`
      : `a key without quotes cannot hold ${character}`;
  }
  if (isIdentifierStart(text.charCodeAt(0), version)) return undefined;
  return scanNumber(text, 0, '7')?.number && version === '5.1'
    ? 'it starts with a digit, and is a number only in PowerShell 7'
    : 'it starts with a digit but is not a number';
}

/** What `text` means when it stands, without quotes, before the `=` of a hashtable entry. */
export function classifyKey(text: string, options: ClassifyKeyOptions = {}): KeyClass {
  requireText(text);
  if (typeof options === 'string') throw new TypeError('Give the version as { version }.');
  const { version = '7' } = options;
  if (!['5.1', '7'].includes(version)) throw new TypeError("The version must be '5.1' or '7'.");
  const token = scanNumber(text, 0, version);
  if (token?.end === text.length) {
    if (!token.number) return { kind: 'invalid', reason: 'it is a number that is out of range' };
    const { type, value } = token.number;
    // In a key, + is an operator, and it changes the other types.
    if (text.startsWith('+') && ![INT32, INT64, DOUBLE, DECIMAL].includes(type)) {
      return { kind: 'invalid', reason: 'a leading + makes it a calculation' };
    }
    return { kind: 'number', type, value: typeof value === 'string' ? decimalToJS(value) : value };
  }
  const reason = whyNotAName(text, version);
  return reason === undefined ? { kind: 'string' } : { kind: 'invalid', reason };
}
