import { foldCase, STRING } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const stringInfo: TypeInfo = {
  name: STRING,
  aliases: ['string'],
  languageMode: 'restricted',
  equalityText: foldCase,
};

/** Every value casts to it, by `toText`. Its order depends on the operator's case: see `compareText`. */
export const string: TypeDescriptor = {
  info: stringInfo,
  constants: { empty: '' },
  clixml: { tag: 'S', content: 'string' },
};
