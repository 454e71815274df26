import { trim } from '../conversions/trim.js';
import { order, type TypeDescriptor, type TypeInfo } from '../descriptor.js';

export const guidInfo: TypeInfo = {
  name: 'System.Guid',
  aliases: ['guid'],
  languageMode: 'constrained',
};

export const guid: TypeDescriptor = {
  info: guidInfo,
  parse(written) {
    const text = trim(written)
      .toLowerCase()
      .replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5')
      .replace(/^\{(.*)\}$|^\((.*)\)$/, '$1$2');
    return /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/.test(text) ? text : undefined;
  },
  advice: "Write it in the form '01234567-89ab-cdef-0123-456789abcdef'.",
  isStruct: true,
  compare: order,
  constants: { empty: '00000000-0000-0000-0000-000000000000' },
  clixml: { tag: 'G', content: 'cast' },
};
