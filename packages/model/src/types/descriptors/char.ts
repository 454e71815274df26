import { BOOLEAN, INTEGER_TYPES } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const CHAR = 'System.Char';

export const charInfo: TypeInfo = { name: CHAR, aliases: ['char'], languageMode: 'restricted' };

export const char: TypeDescriptor = {
  info: charInfo,
  isStruct: true,
  parse: (text) => (text.length === 1 ? text : undefined),
  from({ type }, number) {
    const isCode = number && number.type in INTEGER_TYPES && type !== BOOLEAN;
    const code = isCode ? Number(number.value) : NaN;
    return code >= 0 && code <= 0xffff ? String.fromCharCode(code) : undefined;
  },
  advice: 'Write one character, or a code from 0 to 65535.',
  cost: 0,
  hasAllCasts: true,
  toNumber: (value) => (value as string).charCodeAt(0),
  isConvertible: true,
  constants: { minvalue: '\0', maxvalue: '\uffff' },
  clixml: { tag: 'C', content: 'char' },
};
