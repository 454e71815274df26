// What the descriptors of all numeric types have in common.
import { changeType } from '../conversions/number-forms.js';
import { castToNumber } from '../conversions/parse-number.js';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

/** A descriptor with the casts of a numeric type. */
export function numberType(info: TypeInfo, own: Partial<TypeDescriptor>): TypeDescriptor {
  return {
    info,
    isStruct: true,
    parse: (text, version) => castToNumber(text, info.name, version),
    from: (_, number) => number && changeType(number, info.name),
    advice: 'It must be a number in the range of that type.',
    cost: 0,
    hasAllCasts: true,
    ...own,
  };
}

/** The `equalityText` of a type with fractions: `1.50` equals `1.5`, and `-0` equals `0`. */
export function withoutTrailingZeros(text: string): string {
  return text.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1').replace(/^-0$/, '0');
}
