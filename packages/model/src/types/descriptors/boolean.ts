import { BOOLEAN } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const booleanInfo: TypeInfo = {
  name: BOOLEAN,
  aliases: ['bool'],
  languageMode: 'restricted',
};

/** It needs no casts of its own: every value converts to a boolean, by `isTruthy`. */
export const boolean: TypeDescriptor = {
  info: booleanInfo,
  isStruct: true,
  toNumber: Number,
  isConvertible: true,
  clixml: { tag: 'B', content: 'boolean' },
};
