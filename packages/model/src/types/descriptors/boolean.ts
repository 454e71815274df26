import { BOOLEAN } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const booleanInfo: TypeInfo = {
  name: BOOLEAN,
  aliases: ['bool'],
  languageMode: 'restricted',
};

/** Every value casts to it, by `isTruthy`. */
export const boolean: TypeDescriptor = {
  info: booleanInfo,
  isStruct: true,
  toNumber: Number,
  isConvertible: true,
  clixml: { tag: 'B', content: 'boolean' },
};
