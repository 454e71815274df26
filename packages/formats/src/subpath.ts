import type { PlainValue, PSNode, ToJSOptions } from '@psdata/model';
import { checkOptions } from '@psdata/text/internal';
import type { Format } from './format.js';
import type { CommonReadOptions, CommonWriteOptions } from './options.js';
import { readInput } from './read-input.js';

interface Subpath<Read, Write> {
  readonly read: (input: string | Uint8Array, options?: Read & ToJSOptions) => PlainValue;
  readonly readNode: (input: string | Uint8Array, options?: Read) => PSNode;
  readonly write: (value: unknown, options?: Write) => string;
}

/** The package's functions for one format. They leave the registry out of a bundle. */
export function subpathOf<Read extends CommonReadOptions, Write extends CommonWriteOptions>(
  format: Format<Read, Write>,
): Subpath<Read, Write> {
  const readNode = (input: string | Uint8Array, options = {} as Read): PSNode =>
    readInput(input, options, () => format);
  return {
    read: (input, options) => readNode(input, options).toJS(options),
    readNode,
    write(value, options = {} as Write) {
      checkOptions(options);
      return format.write(value, options);
    },
  };
}
