export {
  check,
  type CheckCode,
  type CheckOptions,
  type Diagnostic,
  type Severity,
} from '@psdata/lint';
export type { MergeOptions, Path, PlainValue, PSNode, SortOptions } from '@psdata/model';
export type { ParseOptions } from '@psdata/reader';
export { PSDataError, type ErrorCode, type TextEdit, type Warning } from '@psdata/text';
export { bumpVersion } from './bump-version.js';
export { parseDocument } from './document/document.js';
export type { AppendOptions, PSDocument } from './document/ps-document.js';
export { format, formatEdits } from './format/format.js';
export type { FormatOptions } from './format/options.js';
