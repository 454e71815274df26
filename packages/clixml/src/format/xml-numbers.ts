import {
  decimalParts,
  fitsInteger,
  INTEGER_TYPES,
  makeDecimal,
  narrowInteger,
} from '@psdata/rules/internal';

/** Returns the reader of one integer type. */
export function integerReader(type: string): (text: string) => number | bigint | undefined {
  const { bits = 0, signed } = INTEGER_TYPES[type] ?? {};
  const form = signed ? /^[+-]?0*\d{1,20}$/ : /^0*\d{1,20}$/;
  const surelyFits = 2 ** Math.min(bits - 1, 53);
  return (text) => {
    if (!form.test(text)) return undefined;
    // An integer has no negative zero.
    const number = Number(text) || 0;
    if (Math.abs(number) < surelyFits) return number;
    const exact = BigInt(text);
    return fitsInteger(exact, type) ? narrowInteger(exact) : undefined;
  };
}

export function readFloat(text: string): number | undefined {
  if (/^([+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|Infinity)|NaN)$/.test(text)) return Number(text);
  if (text === 'INF') return Infinity;
  return text === '-INF' ? -Infinity : undefined;
}

export function writeFloat(text: string): string {
  return text.replace('Infinity', 'INF');
}

export function readDecimal(text: string): string | undefined {
  // A decimal has 29 digits. The caps keep a huge text from becoming a huge bigint.
  if (!/^[+-]?(?=\.?\d)\d{0,200}(\.\d{0,200})?$/.test(text)) return undefined;
  return makeDecimal(...decimalParts(text));
}
