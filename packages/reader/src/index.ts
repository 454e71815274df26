export {
  PSDataError,
  type ErrorCode,
  type LanguageMode,
  type PlainValue,
  type PSLeaf,
  type PSList,
  type PSMap,
  type PSNode,
  type Warning,
} from '@psdata/model';
export type { PowerShellVersion } from '@psdata/rules';
export type { SchemaIssue } from '@psdata/text';
export type { ParseNodeOptions, ParseOptions } from './options.js';
export { parse, parseNode } from './parse.js';
export { parseVariables } from './variables/parse-variables.js';
export type { SchemaOptions, StandardSchema } from './schema/standard-schema.js';
