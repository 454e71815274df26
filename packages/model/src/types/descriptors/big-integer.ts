import { BIG_INTEGER, narrowInteger } from '@psdata/rules/internal';
import type { Primitive } from '../../values/value.js';
import { MAX_DIGITS } from '../conversions/parse-number.js';
import type { TypeInfo } from '../descriptor.js';
import { CULTURE_INFO, isNeutralCulture } from './culture.js';
import { numberType } from './number-type.js';

export const bigIntegerInfo: TypeInfo = {
  name: BIG_INTEGER,
  aliases: ['bigint'],
  languageMode: 'constrained',
  // A cast would pass through double. Some cultures have a minus sign of their own.
  writeCall: (text, castTo) =>
    `Parse('${text}'${text.startsWith('-') ? `, ${castTo(CULTURE_INFO)}::InvariantCulture` : ''})`,
};

function digitsAdvice(): string {
  return `It must be a number of at most ${MAX_DIGITS} digits.`;
}

function exactly(text: string, form: RegExp): Primitive | undefined {
  return form.test(text) ? narrowInteger(BigInt(text)) : undefined;
}

export const bigInteger = /* @__PURE__ */ numberType(bigIntegerInfo, {
  fromJSText: (text) => exactly(text, /^[+-]?\d+$/),
  readCall(method, text, rest, context) {
    if (method !== 'parse' || rest.length > (isNeutralCulture(rest[0]) ? 1 : 0)) return undefined;
    context.spend?.(text.length);
    return exactly(text, /^-?\d+$/);
  },
  advice: /* @__PURE__ */ digitsAdvice(),
  clixml: { read: (text) => exactly(text, /^-?\d{1,100000}$/) },
});
