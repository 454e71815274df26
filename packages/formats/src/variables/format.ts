import type { ParseNodeOptions } from '@psdata/reader';
import { parseVariablesNode } from '@psdata/reader/internal';
import { newlineText } from '@psdata/text/internal';
import { stringifyVariables, type StringifyVariablesOptions } from '@psdata/writer';
import type { Format } from '../format.js';
import type { CommonReadOptions, CommonWriteOptions } from '../options.js';
import { psd1 } from '../psd1/format.js';

/**
 * It has to be named. `.ps1` and a text such as `$a = 1` stand for psd1, which reads the one value
 * that a script gives, and points here when it refuses a file of variables.
 */
export const variables: Format<
  CommonReadOptions & ParseNodeOptions,
  CommonWriteOptions & StringifyVariablesOptions
> = {
  title: 'PowerShell variables',
  extensions: [],
  readOptions: psd1.readOptions,
  writeOptions: psd1.writeOptions.filter((name) => name !== 'dialect'),
  detect: () => undefined,
  read: parseVariablesNode,
  write(value, options) {
    const text = stringifyVariables(value, options);
    return text && text + newlineText(options.newline);
  },
};
