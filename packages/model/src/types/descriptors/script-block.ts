import { SCRIPT_BLOCK } from '@psdata/rules/internal';
import type { TypeDescriptor, TypeInfo } from '../descriptor.js';

export const scriptBlockInfo: TypeInfo = {
  name: SCRIPT_BLOCK,
  aliases: ['scriptblock'],
  languageMode: 'full',
};

/** A leaf holds the code between the braces. PowerShell casts no string to it. */
export const scriptBlock: TypeDescriptor = {
  info: scriptBlockInfo,
  fromJSText: (code) => code,
  readCall: (method, code, rest) => (method === 'create' && !rest.length ? code : undefined),
  isComparedByReference: true,
};
