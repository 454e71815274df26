export { PSDataError } from '@psdata/text';
export { check } from './check.js';
export type { Diagnostic } from './diagnostic.js';
export type { CheckOptions } from './options.js';
export type { CheckCode } from './registry.js';
export type { Severity } from './rule.js';
export type { JsonSchema } from './schemas/json-schema.js';
export { schemas } from './schemas/shipped/index.js';
