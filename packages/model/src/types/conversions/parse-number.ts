import type { PowerShellVersion } from '@psdata/rules';
import {
  BIG_INTEGER,
  DECIMAL,
  decimalParts,
  DOUBLE,
  INTEGER_TYPES,
  makeDecimal,
  narrowInteger,
  scanNumber,
} from '@psdata/rules/internal';
import type { Primitive } from '../../values/value.js';
import { changeType, isFloatType, type Numeric } from './number-forms.js';
import { trim } from './trim.js';

/** Longer text is refused as a number: reading digits into a bigint takes more than linear time. */
export const MAX_DIGITS = 10_000;

/** What .NET parses in the invariant culture: commas may stand anywhere in the whole part. */
const REAL = /^[+-]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The whole text as a number literal, such as ` 1kb `. Blank text is 0. */
export function scanWhole(text: string, version: PowerShellVersion): Numeric | undefined {
  if (text.length > MAX_DIGITS) return undefined;
  const literal = trim(text) || '0';
  const token = scanNumber(literal, 0, version);
  return token?.end === literal.length ? token.number : undefined;
}

/** The text as .NET's own parsers read it, which is all that 5.1 has. */
function parseInvariant(text: string, type: string): Primitive | undefined {
  const width = INTEGER_TYPES[type];
  const hex = /^(?:0x|#|&h)([\da-f]+)$/i.exec(text)?.[1];
  if (width && hex) {
    const bits = BigInt(`0x${hex}`);
    if (bits >> BigInt(width.bits)) return undefined;
    return narrowInteger(width.signed ? BigInt.asIntN(width.bits, bits) : bits);
  }
  const [, sign, word] = /^([+-]?)(?:(infinity)|nan)$/i.exec(text) ?? [];
  if (sign !== undefined && isFloatType(type)) return word ? Number(`${sign}Infinity`) : NaN;
  if (!REAL.test(text)) return undefined;

  const plain = text.replaceAll(',', '');
  if (type === DECIMAL && !/e/i.test(text)) return makeDecimal(...decimalParts(plain));
  const isExact = /^[+-]?\d+$/.test(type === BIG_INTEGER ? plain : text) && !isFloatType(type);
  if (isExact) return changeType({ type: BIG_INTEGER, value: BigInt(plain) }, type);
  return changeType({ type: DOUBLE, value: Number(plain) }, type);
}

/** A string cast to a numeric type. */
export function castToNumber(
  text: string,
  type: string,
  version: PowerShellVersion,
): Primitive | undefined {
  if (text.length > MAX_DIGITS) return undefined;
  const literal = version === '7' || !text ? scanWhole(text, version) : undefined;
  return (literal && changeType(literal, type)) ?? parseInvariant(trim(text), type);
}
