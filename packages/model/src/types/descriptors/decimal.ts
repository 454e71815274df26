import { DECIMAL, decimalParts, decimalToJS, makeDecimal } from '@psdata/rules/internal';
import type { TypeInfo } from '../descriptor.js';
import { numberType, withoutTrailingZeros } from './number-type.js';

export const decimalInfo: TypeInfo = {
  name: DECIMAL,
  aliases: ['decimal'],
  languageMode: 'restricted',
  equalityText: withoutTrailingZeros,
  toJS: (value) => decimalToJS(value as string),
};

export const decimal = /* @__PURE__ */ numberType(decimalInfo, {
  fromJSText: (text) =>
    /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)
      ? makeDecimal(...decimalParts(text))
      : undefined,
  constants: {
    zero: '0',
    minvalue: '-79228162514264337593543950335',
    maxvalue: '79228162514264337593543950335',
  },
  clixml: { tag: 'D', content: 'decimal' },
});
