export type { PSNode } from '@psdata/model';
export type { TextEdit } from '@psdata/text';
export {
  check,
  type CheckCode,
  type CheckOptions,
  type Diagnostic,
  type Severity,
} from '@psdata/lint';
export { format, formatEdits } from './format/format.js';
export type { FormatOptions } from './format/options.js';
export {
  PSDataError,
  type ErrorCode,
  type Path,
  type PlainValue,
  type Warning,
} from '@psdata/model';
export type { ParseOptions } from '@psdata/reader';
export { bumpVersion } from './bump-version.js';
export { parseDocument } from './document/document.js';
export type { AppendOptions, PSDocument } from './document/ps-document.js';
