import { foldCase, STRING } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const stringInfo: TypeInfo = {
  name: STRING,
  aliases: ['string'],
  languageMode: 'restricted',
  equalityText: foldCase,
};

/** Every value converts to a string, by `toText`. The order of strings is in `compareText`. */
export const string: TypeDescriptor = {
  info: stringInfo,
  constants: { empty: '' },
  clixml: { tag: 'S', content: 'string' },
};
