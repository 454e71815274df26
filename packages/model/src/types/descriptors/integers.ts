// The integers of fixed width. Their widths are in `INTEGER_TYPES`, since number literals need them.
import { INT32, INT64, INTEGER_TYPES, narrowInteger } from '@psdata/rules/internal';
import type { TypeInfo } from '../descriptor.js';
import { numberType } from './number-type.js';

export const BYTE = 'System.Byte';
export const UINT32 = 'System.UInt32';
export const UINT64 = 'System.UInt64';

const INTEGERS: readonly (readonly [name: string, clixmlTag: string, ...aliases: string[]])[] = [
  ['System.SByte', 'SB', 'sbyte'],
  [BYTE, 'By', 'byte'],
  ['System.Int16', 'I16', 'int16', 'short'],
  ['System.UInt16', 'U16', 'uint16', 'ushort'],
  [INT32, 'I32', 'int'],
  [UINT32, 'U32', 'uint32', 'uint'],
  [INT64, 'I64', 'long'],
  [UINT64, 'U64', 'uint64', 'ulong'],
];

export const integerInfos = /* @__PURE__ */ INTEGERS.map(([name, , ...aliases]): TypeInfo => ({
  name,
  aliases,
  languageMode: 'restricted',
}));

export const integers = /* @__PURE__ */ INTEGERS.map(([name, tag], index) => {
  const { bits = 0, signed } = INTEGER_TYPES[name] ?? {};
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  return numberType(integerInfos[index] as TypeInfo, {
    constants: {
      minvalue: signed ? narrowInteger(-limit) : 0,
      maxvalue: narrowInteger(limit - 1n),
    },
    clixml: { tag, content: 'integer' },
  });
});
