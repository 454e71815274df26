import { parseNode, type ParseNodeOptions } from '@psdata/reader';
import { newlineText } from '@psdata/text/internal';
import { stringify, type StringifyOptions } from '@psdata/writer';
import type { Format } from '../format.js';
import type { CommonReadOptions, CommonWriteOptions } from '../options.js';

export type Psd1ReadOptions = CommonReadOptions & ParseNodeOptions;
export type Psd1WriteOptions = CommonWriteOptions & StringifyOptions;

const EXPRESSION_START =
  /^(<#|@[{('"]|[$(,]\S|data(\s[\w ,-]*)?(\{|$)|(if|param)\s*\(|\[[a-z][\w.]*\(|ConvertFrom-StringData\b|PSObject\s+@\{)/i;
const CAST_START = /^\[[a-z][\w.,[\] `]*\]\s*([@'"({$[\d-]|::)/i;
/** Such as `1,2,3`. As a CSV header with no rows, it would hold no data. */
const BARE_LIST = /^("|[+-]?\.?\d)[^]*[,;\t]/;

export const psd1: Format<Psd1ReadOptions, Psd1WriteOptions> = {
  title: 'psd1',
  extensions: ['.psd1', '.pssc', '.psrc', '.ps1'],
  readOptions: ['version', 'variables', 'unresolved', 'languageMode'],
  writeOptions: [
    'languageMode',
    'dialect',
    'indent',
    'newline',
    'expandDepth',
    'expandSingleton',
    'quoteKeys',
    'align',
    'sortKeys',
    'explicit',
    'fullTypeName',
    'highFidelity',
    'replacer',
  ],
  detect({ text, firstLine, secondLine }) {
    if (EXPRESSION_START.test(firstLine) || CAST_START.test(firstLine)) return 'opening';
    const isOnlyComments = firstLine === '' && /\S/.test(text);
    const isBareList = secondLine === undefined && BARE_LIST.test(firstLine);
    return isOnlyComments || isBareList || firstLine.startsWith("'") ? 'guess' : undefined;
  },
  read: (text, options) => parseNode(text, options),
  write: (value, options) => stringify(value, options) + newlineText(options.newline),
};
