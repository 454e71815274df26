import { DOUBLE, floatText, shortestSingle, SINGLE } from '@psdata/rules/internal';
import type { TypeInfo } from '../descriptor.js';
import { numberType, withoutTrailingZeros } from './number-type.js';

const singleInfo: TypeInfo = {
  name: SINGLE,
  aliases: ['single', 'float'],
  languageMode: 'restricted',
  equalityText: withoutTrailingZeros,
  toJS: (value) => shortestSingle(value as number),
};

const doubleInfo: TypeInfo = {
  name: DOUBLE,
  aliases: ['double'],
  languageMode: 'restricted',
  equalityText: withoutTrailingZeros,
};

/** PowerShell shows fewer digits than it takes to tell floats apart. */
function roundedText(value: number, digits: number): string {
  // An exact half goes to the even digit, where toPrecision would round it up.
  const even = /^(.*[02468])50{20}(e.*)/.exec(value.toExponential(digits + 20));
  return floatText(value && Number(even?.slice(1).join('') ?? value.toPrecision(digits)), digits);
}

function floatConstants(maxvalue: number, epsilon: number): Record<string, number> {
  const specials = { nan: NaN, positiveinfinity: Infinity, negativeinfinity: -Infinity };
  return { ...specials, maxvalue, minvalue: -maxvalue, epsilon };
}

export const floatInfos = [singleInfo, doubleInfo];

export const floats = [
  /* @__PURE__ */ numberType(singleInfo, {
    toText: (value) => roundedText(value as number, 7),
    constants: /* @__PURE__ */ floatConstants(3.4028234663852886e38, 1.401298464324817e-45),
    clixml: { tag: 'Sg', content: 'float' },
  }),
  /* @__PURE__ */ numberType(doubleInfo, {
    toText: (value) => roundedText(value as number, 15),
    constants: /* @__PURE__ */ floatConstants(1.7976931348623157e308, 5e-324),
    clixml: { tag: 'Db', content: 'double' },
  }),
];
